#pragma once

#include <qtnode/detail/codecs/containers.h>
#include <qtnode/detail/codecs/future.h>
#include <qtnode/detail/codecs/instance.h>
#include <qtnode/detail/codecs/optional.h>
#include <qtnode/detail/codecs/scalars.h>
#include <qtnode/detail/codecs/variant.h>

namespace qtnode::detail {

/// One request to the adapter: write its values, then take its result.
///
/// The destructor of the outermost call replays the change log, so any slot may run there.
class Call : public Writer
{
public:
    /// Throws if this is not the runtime's thread.
    Call(Bridge &bridge, Op op, int a = 0, int b = 0);
    Call(const Handle &handle, Op op, int b = 0);
    ~Call();
    Q_DISABLE_COPY_MOVE(Call)

    /// Runs the request, and returns where the answer starts. Throws if the runtime has stopped.
    qsizetype run();

    template <typename R>
    R result()
    {
        static_assert(!std::is_pointer_v<R> || hasConverter<R>,
                      "Nothing would own a raw pointer result. Ask for a QSharedPointer.");
        Reader reader(bridge(), run());
        reader.rethrow();
        return detail::read<R>(reader);
    }

private:
    /// A slot or a callback may destroy the runtime meanwhile.
    std::shared_ptr<Bridge> m_keepAlive;
    Op m_op;
    qsizetype m_start;
};

} // namespace qtnode::detail
