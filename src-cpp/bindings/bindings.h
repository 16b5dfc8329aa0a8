#pragma once

#include "../bridge/receiver.h"
#include "instances.h"

#include <QtCore/QVariant>

#include <deque>

namespace qtnode::detail {

/// The C++ end of `qtnode/core` and the other modules of bindings, for one runtime.
class Bindings final : public Receiver
{
public:
    explicit Bindings(Bridge &bridge) : instances(bridge) {}

    /// On the runtime's thread, before any script runs.
    void start();
    /// Runs the bound call at word `start` of the shared memory, and writes its answer.
    void call(qsizetype start) noexcept;

    void answer(int topic, Reader &reader, Writer &writer) override;

    /// For values in properties, slots and signals. Returns false if its class is not bound.
    bool write(Writer &writer, const QVariant &value);
    /// The same for a signal's pointer whose type Qt knows only by its name.
    bool writePointer(Writer &writer, QByteArray typeName, void *object);
    /// Reads a Tag::Bound as `type`, or as its own class if that is invalid.
    QVariant read(Reader &reader, QMetaType type);
    /// The bound class of values or pointers of this type. Null if there is none, and for QObjects.
    const bound::LinkedClass *classOf(QMetaType type) const;

    bound::Instances instances;

private:
    void describe(BoundTopic topic, int n, Reader &reader, Writer &writer) const;
    void review(Reader &reader, Writer &writer) const;
    void callLater(int number, Reader &reader);

    /// For each TypeScript class, one flag for each callback of its base's module.
    std::deque<QByteArray> m_overrides;
};

} // namespace qtnode::detail
