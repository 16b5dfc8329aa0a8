#pragma once

#include "fuzz.h"
#include "probe.h"

#include <qtnode/item_model.h>

/// A runtime with every kind of receiver alive, and a host that reads all that it is told of.
///
/// Ids come out the same in each new scene, so a message recorded in one is good in the next.
class Scene
{
public:
    /// Where an input goes.
    enum class Place {
        /// A run of entries, from a call.
        Call,
        /// The same, from a slot between the two signals of a model's change.
        Slot,
        /// The same, to a new model that has yet to get its shape.
        Attach,
        /// The answer to a call. Place::Answer + i is read as answerTypes()[i].
        Answer,
    };

    Scene();
    ~Scene();
    Q_DISABLE_COPY_MOVE(Scene)

    /// An input is a word that names the place, then what goes there.
    static QByteArray inputFor(int place, const QByteArray &words);
    /// Plays any bytes, then reads the whole scene. Returns the errors that came of them.
    QStringList play(const QByteArray &input);
    /// Whether the scene still works well enough for another input.
    bool isSound();

    /// What the last of forge.ts's `record` methods has copied.
    QByteArray recorded();
    QByteArray recordCall(const QString &action);
    QByteArray recordLog(const QString &action);
    QByteArray recordShape();

    qtnode::Runtime node;
    /// Takes the low handle numbers while the scene is set up. Forgeries mostly name those, and C++
    /// releases what they name, which would otherwise wreck the scene every few inputs.
    QList<qtnode::Object> ballast;
    /// Guarded, since any script may call `deleteLater`.
    const QPointer<Probe> probe;
    const std::unique_ptr<fuzz::Subject> subject;
    QFuture<fuzz::Chain> promise;
    QFuture<QVariant> stream;
    QStringList errors;

private:
    void attempt(const std::function<void()> &work);
    void send(int place, const QString &words);
    void watch(const QSharedPointer<qtnode::ItemModel> &model);
    void readAll();

    QList<QSharedPointer<qtnode::ItemModel>> m_models;
    QList<QPersistentModelIndex> m_indexes;
    QString m_slotScript;
};
