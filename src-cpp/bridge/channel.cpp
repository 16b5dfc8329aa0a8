#include "channel.h"

#include <js_native_api.h>

namespace qtnode::detail {
namespace {

template <typename T>
T &dataOf(napi_env env, napi_callback_info info)
{
    void *data = nullptr;
    napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
    return *static_cast<T *>(data);
}

} // namespace

Channel::Channel(std::function<void()> deliver) : m_deliver(std::move(deliver))
{
    close();
}

const SharedMemory &Channel::open()
{
    m_memory = std::make_unique<SharedMemory>(size_t(Layout::MaxWords) * sizeof(Word));
    use(static_cast<Word *>(m_memory->data()), qsizetype(Layout::MaxWords));
    return *m_memory;
}

void Channel::close()
{
    use(m_spare.data(), qsizetype(m_spare.size()));
    m_memory.reset();
}

void Channel::use(Word *words, qsizetype capacity)
{
    m_words = words;
    m_capacity = capacity;
    setTop(int(Layout::HeaderWords));
}

void Channel::link(napi_env env, napi_value exports, const QString &baseDirectory,
                   const ThreadStack &stack)
{
    const auto deliver = [](napi_env callEnv, napi_callback_info info) -> napi_value {
        dataOf<Channel>(callEnv, info).m_deliver();
        return nullptr;
    };
    const auto hasStackRoom = [](napi_env callEnv, napi_callback_info info) -> napi_value {
        napi_value result = nullptr;
        napi_get_boolean(callEnv, dataOf<ThreadStack>(callEnv, info).hasRoomForAdapter(), &result);
        return result;
    };
    napi_value directory = nullptr;
    napi_create_string_utf8(env, qUtf8Printable(baseDirectory), NAPI_AUTO_LENGTH, &directory);
    const napi_property_descriptor properties[] = {
        {"deliver", nullptr, deliver, nullptr, nullptr, nullptr, napi_default, this},
        {"hasStackRoom", nullptr, hasStackRoom, nullptr, nullptr, nullptr, napi_default,
         const_cast<ThreadStack *>(&stack)},
        {"baseDirectory", nullptr, nullptr, nullptr, nullptr, directory, napi_default, nullptr},
    };
    napi_define_properties(env, exports, std::size(properties), properties);
}

Word *Channel::reserve(qsizetype count)
{
    const qsizetype start = top();
    if (count > m_capacity - start)
        return nullptr;
    if (start + count > qsizetype(Layout::KeptWords))
        m_words[1].b = 1;
    setTop(start + count);
    return &m_words[start];
}

void Channel::shrink()
{
    if (m_words[1].b == 0 || !m_memory)
        return;
    m_words[1].b = 0;
    m_memory->discardFrom(size_t(Layout::KeptWords) * sizeof(Word));
}

} // namespace qtnode::detail
