#include "channel.h"

#include <node_api.h>

namespace qtnode::detail {
namespace {

template <typename T>
T &dataOf(napi_env env, napi_callback_info info)
{
    void *data = nullptr;
    napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
    return *static_cast<T *>(data);
}

napi_value copyBlob(napi_env env, napi_callback_info info)
{
    // Unlike a new ArrayBuffer, this is not filled with zeros first.
    const QByteArrayView blob = dataOf<Channel>(env, info).blobToCopy;
    napi_value buffer = nullptr;
    if (!blob.isEmpty())
        napi_create_buffer_copy(env, blob.size(), blob.data(), nullptr, &buffer);
    return buffer;
}

napi_value showBlob(napi_env env, napi_callback_info info)
{
    size_t count = 1;
    napi_value view = nullptr;
    napi_get_cb_info(env, info, &count, &view, nullptr, nullptr);
    auto type = napi_uint8_array;
    size_t size = 0;
    void *data = nullptr;
    const auto &viewer = dataOf<Channel>(env, info).blobViewer;
    if (viewer &&
        napi_get_typedarray_info(env, view, &type, &size, &data, nullptr, nullptr) == napi_ok &&
        type == napi_uint8_array)
        viewer({static_cast<const char *>(data), qsizetype(size)});
    return nullptr;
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
    m_kept = std::min(capacity, qsizetype(Layout::KeptWords));
    setTop(int(Layout::HeaderWords));
}

void Channel::link(napi_env env, napi_value exports, const Runtime::Options &options,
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
    napi_create_string_utf8(env, qUtf8Printable(options.baseDirectory), NAPI_AUTO_LENGTH,
                            &directory);
    napi_value hearsSignals = nullptr;
    napi_get_boolean(env, options.scriptsHearSignals, &hearsSignals);
    const napi_property_descriptor properties[] = {
        {"deliver", nullptr, deliver, nullptr, nullptr, nullptr, napi_default, this},
        {"copyBlob", nullptr, copyBlob, nullptr, nullptr, nullptr, napi_default, this},
        {"showBlob", nullptr, showBlob, nullptr, nullptr, nullptr, napi_default, this},
        {"hasStackRoom", nullptr, hasStackRoom, nullptr, nullptr, nullptr, napi_default,
         const_cast<ThreadStack *>(&stack)},
        {"hearsSignals", nullptr, nullptr, nullptr, nullptr, hearsSignals, napi_default, nullptr},
        {"baseDirectory", nullptr, nullptr, nullptr, nullptr, directory, napi_default, nullptr},
    };
    napi_define_properties(env, exports, std::size(properties), properties);
}

Word *WordStack::reserveLarge(qsizetype count)
{
    const qsizetype start = top();
    if (count > m_capacity - start)
        return nullptr;
    m_words[1].b = 1;
    setTop(start + count);
    return &m_words[start];
}

void Channel::discard()
{
    m_words[1].b = 0;
    if (m_memory)
        m_memory->discardFrom(size_t(Layout::KeptWords) * sizeof(Word));
}

} // namespace qtnode::detail
