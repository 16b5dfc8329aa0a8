#pragma once

#include "frame.h"

#include <functional>

namespace qtnode::detail::bound {

/// One call from a script to C++, as adapter/wire.ts lays it out.
class Invocation
{
public:
    /// `head` has the class and the member, and `self` the object's name.
    Invocation(Instances &all, Word head, Word self);
    ~Invocation() = default;
    Q_DISABLE_COPY_MOVE(Invocation)

    void run(Reader &reader);
    /// Writes nothing if there is no result.
    void writeResults(Writer &writer);

private:
    void checkRules() const;
    void writeMade(Writer &writer);

    Instances &m_all;
    const LinkedClass &m_class;
    const int m_index;
    const int m_count;
    const Method &m_method;
    const quint16 *m_signature;
    Frame m_frame;
    const Word m_name;
    /// Null for a light value too.
    Instance *const m_self;
    const Instances::Use m_use{m_all, m_self};
    void *m_arguments[Frame::maxParameters + 1];
    Made m_made{};
    int m_outCount = 0;
};

} // namespace qtnode::detail::bound
