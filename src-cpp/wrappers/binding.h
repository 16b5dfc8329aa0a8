#pragma once

#include "../bridge/receiver.h"

#include <qtnode/detail/members.h>

#include <QtCore/QHash>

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
        /// TypeScript handed its object out. It goes when nothing holds it.
        Bridge,
        /// The same, but only QML may still hold it, so QML's collector decides.
        Qml,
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
    static bool isConnected(const Wrapper &wrapper, const QMetaMethod &signal)
    {
        return wrapper.isSignalConnected(signal);
    }

    /// Lets go of the object, after which the wrapper hears nothing and its calls throw.
    void unbind();
    /// The wrapper has been destroyed.
    void end();
    /// Replaces what a property holds.
    void store(int index, Packet packet);
    void watch(const QByteArray &signalName) const;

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
};

} // namespace qtnode::detail
