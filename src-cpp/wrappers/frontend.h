#pragma once

#include <qtnode/detail/reader.h>
#include <qtnode/detail/writer.h>

#include <QtCore/QPointer>
#include <QtCore/QVariant>

namespace qtnode::detail {

/// What the core, which links only QtCore, needs of QML. QtNode::Qml implements it.
class Frontend
{
public:
    Frontend() = default;
    virtual ~Frontend() = default;
    Q_DISABLE_COPY_MOVE(Frontend)

    /// Null in an application with no QML module.
    static Frontend *instance();
    static void install(Frontend *frontend);

    /// The engine that is likely to be calling `context`, which may be null.
    virtual QObject *engineFor(const QObject *context) const = 0;

    virtual bool hasSeveralEngines() const = 0;

    /// Reads the next value if it is to be one of `reader.qmlEngine`'s own.
    virtual std::optional<QVariant> read(Reader &reader) const = 0;
    /// Writes `value` if it is QML's own kind.
    virtual bool write(Writer &writer, const QVariant &value) const = 0;
    /// Throws `error` in the engine. Returns false if no QML code is running to catch it.
    virtual bool raise(QObject *engine, const Error &error) const = 0;

    /// Readies an object for `reader.qmlEngine`. That engine claims a handed-out wrapper, and does
    /// not become the owner of anything else merely because a method returns it.
    virtual void introduce(Reader &reader, QObject *object) const = 0;
    /// For a wrapper that any engine may have got. Qt tells of only the first, so all claim it.
    virtual void offerToEachEngine(QObject *wrapper) const = 0;
    /// Whether an engine has a JavaScript value for the object. It may be asked at any time.
    virtual bool hasScriptValue(const QObject *object) const = 0;
    /// Lets engines collect their values for the object, or makes them keep those.
    virtual void setCollectable(QObject *object, bool collectable) const = 0;
    /// Claims anew those of the wrappers that QML turns out to hold.
    virtual void renewClaims(const QList<QPointer<QObject>> &wrappers) const = 0;
    /// What keeps QML's collector from deleting the object. Invalid if that is no danger.
    virtual QVariant pin(QObject *object) const = 0;
};

} // namespace qtnode::detail
