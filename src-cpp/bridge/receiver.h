#pragma once

#include <qtnode/detail/reader.h>
#include <qtnode/detail/writer.h>

namespace qtnode::detail {

/// Something in C++ to which the adapter sends entries.
class Receiver
{
public:
    Receiver() = default;
    virtual ~Receiver() = default;
    Q_DISABLE_COPY_MOVE(Receiver)

    /// Delivery::Now. JavaScript is on the stack, and gets what this writes or throws.
    virtual void answer(int /*topic*/, Reader & /*reader*/, Writer & /*writer*/) {}
    /// Delivery::Later. No JavaScript is on the stack, so anything may happen here.
    virtual void receive(int /*topic*/, Reader & /*reader*/) {}
    /// The runtime has stopped, and nothing more will come.
    virtual void abandon(const Error & /*reason*/) {}

    Id id = 0;

private:
    friend class Receivers;
    int m_uses = 0;
    std::shared_ptr<Receiver> m_removed;
};

} // namespace qtnode::detail
