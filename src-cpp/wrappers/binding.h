#pragma once

#include "../bridge/receiver.h"
#include "emissions.h"

#include <qtnode/detail/members.h>

#include <QtCore/QHash>
#include <QtCore/QSet>

#include <atomic>

namespace qtnode::detail {

/// Ties a wrapper or a model to its TypeScript object, and holds the mirror of a wrapper's fields.
class Binding final : public Receiver, public std::enable_shared_from_this<Binding>
{
public:
    /// Who deletes the wrapper.
    enum class Owner {
        /// It was made by C++ or QML, so Qt's rules apply.
        Qt,
        /// TypeScript handed its object out, so the WrapperGraph decides.
        Bridge,
    };

    static Binding *of(const Wrapper *wrapper) { return wrapper->m_binding.get(); }
    /// Null unless `object` is a wrapper or a model.
    static Binding *of(const QObject *object);
    /// Makes a binding, and enters it in the graph.
    static std::shared_ptr<Binding> create(QObject *wrapper, const Handle &object, Owner owner);
    /// Makes `wrapper` stand for `object`, and fills its mirror.
    static void bind(Wrapper *wrapper, const Handle &object, int classKey, Owner owner);
    /// Makes every use of `wrapper` throw `error`.
    static void bindFailure(Wrapper *wrapper, const Error &error);
    static QObject *senderOf(const Wrapper *wrapper) { return wrapper->sender(); }

    /// Lets go of the object, after which the wrapper hears nothing and its calls throw.
    void unbind();
    /// The wrapper is being destroyed.
    void detach();
    /// The wrapper has been destroyed.
    void end();
    /// Replaces what a property holds.
    void store(int index, Packet packet);
    /// Adds the list that `reader` has to the one that a property holds.
    void append(size_t index, Reader &reader);
    void watch(const QByteArray &signalName);
    bool hasTwoFaces(int signal) const;
    void emitSignal(Emissions::Announcement announcement, Reader &reader);
    /// Whether the event would delete a wrapper that C++, a field or a row still holds.
    bool mustIgnore(const QEvent &event);
    /// Whether anything is connected to one of the wrapper's own signals.
    bool hasListeners() const;
    /// A connection to the wrapper has ended. Any thread may call it.
    void loseListener();
    /// Visits the handles in the wrapper's properties, or the model's rows.
    void forEachHandle(const std::function<void(const Handle &)> &visit) const;
    /// Notifies for the properties or rows that hold these objects, which need new wrappers.
    void announceHolding(const QSet<Id> &objects);

    void answer(int topic, Reader &reader, Writer &writer) override;
    void receive(int topic, Reader &reader) override;

    /// Null once the wrapper has been destroyed, which another thread may have done.
    std::atomic<QObject *> wrapper = nullptr;
    std::shared_ptr<Bridge> bridge;
    const ClassInfo *type = nullptr;
    Owner owner = Owner::Qt;
    Handle link;
    /// A wrapper's link, or -1. Any thread may read it.
    std::atomic<int> linkIndex = -1;
    std::vector<Slot> mirror;
    /// How often each object stands in the wrapper's properties, or the model's rows.
    QHash<Id, int> held;
    /// The shared pointers that C++ holds.
    QWeakPointer<QObject> lease;
    /// False while the wrapper is known to be held without `lease`, whose end then needs no search.
    bool needsLease = false;
    /// Whether the wrapper's end disposes the object, as it does for one that Qt has asked to make.
    bool disposes = false;

    /// How many JavaScript values of QML engines may still stand for the wrapper.
    int qmlClaims = 0;
    /// Whether only QML holds it, so that QML's collector may take those values.
    bool isLeftToQml = false;
    /// A parent, which keeps QML's collector from deleting the wrapper itself.
    std::unique_ptr<QObject> keeper;
    /// For a wrapper that QML owns: its JavaScript value, while a field or a row holds it.
    QVariant pin;

    Emissions emissions;
    std::atomic<bool> wasConnected = false;
    /// Whether nothing holds it, and it stays only because Qt listens to it or to a holder of it.
    std::atomic<bool> isOnlyListenedTo = false;
    /// Whether its handles let the object be collected now, and whether they ever have.
    bool isWeak = false;
    bool wasWeak = false;
};

} // namespace qtnode::detail
