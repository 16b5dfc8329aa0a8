#pragma once

#include <qtnode/detail/codecs/containers.h>
#include <qtnode/detail/codecs/date.h>
#include <qtnode/detail/codecs/future.h>
#include <qtnode/detail/codecs/instance.h>
#include <qtnode/detail/codecs/optional.h>
#include <qtnode/detail/codecs/regexp.h>
#include <qtnode/detail/codecs/scalars.h>
#include <qtnode/detail/codecs/union.h>
#include <qtnode/detail/codecs/url.h>
#include <qtnode/detail/codecs/variant.h>

namespace qtnode::detail {

/// Holds the wrappers that `reader` has read until control returns to the event loop.
void keepForNow(Reader &reader);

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
        static_assert(!isWrapperPointer<R> || hasConverter<R>,
                      "Nothing would own a raw pointer to a wrapper. Ask for a QSharedPointer.");
        Reader reader(bridge(), run());
        reader.rethrow();
        return take<R>(reader);
    }

    /// Reads a result. A `QObject *` may turn out to be a wrapper, which nothing else would hold.
    template <typename R>
    static R take(Reader &reader)
    {
        if constexpr (std::is_pointer_v<R>) {
            R object = detail::read<R>(reader);
            keepForNow(reader);
            return object;
        } else {
            return detail::read<R>(reader);
        }
    }

private:
    /// A running bridge holds itself until the outermost call has ended.
    std::shared_ptr<Bridge> m_keepAlive;
    Op m_op;
    qsizetype m_start;
};

} // namespace qtnode::detail
