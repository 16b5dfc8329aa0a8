#include "../bridge/bridge.h"

#include <qtnode/object.h>

namespace qtnode {

bool Object::operator==(const Object &other) const
{
    if (m_handle == other.m_handle)
        return true;
    if (!m_handle || !other.m_handle || m_handle->bridge != other.m_handle->bridge)
        return false;
    try {
        return detail::Call(m_handle, detail::Op::Same, other.m_handle->index).result<bool>();
    } catch (const Error &) {
        // QVariant compares its content where nothing may throw, also after the runtime has
        // stopped.
        return false;
    }
}

void detail::Codec<Object>::write(Writer &writer, const Object &object)
{
    writer.handle(Tag::Object, object.m_handle);
}

Object detail::Codec<Object>::read(Reader &reader)
{
    return skipAbsent(reader) ? Object() : from(reader.handle());
}

detail::Bridge &detail::currentBridge()
{
    return Bridge::current();
}

Object detail::Codec<Object>::from(Handle handle)
{
    Object object;
    object.m_handle = std::move(handle);
    return object;
}

} // namespace qtnode
