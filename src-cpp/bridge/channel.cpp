#include "channel.h"

#include <node_api.h>

namespace qtnode::detail {
namespace {

/// What is always memory, and the step by which that grows.
constexpr size_t keptBytes = size_t(Layout::KeptWords) * sizeof(Word);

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

napi_value makeRoom(napi_env env, napi_callback_info info)
{
    size_t count = 1;
    napi_value argument = nullptr;
    napi_get_cb_info(env, info, &count, &argument, nullptr, nullptr);
    qint32 words = 0;
    napi_get_value_int32(env, argument, &words);
    auto &channel = dataOf<Channel>(env, info);
    if (!channel.makeRoom(words))
        napi_throw_range_error(env, nullptr, qUtf8Printable(channel.whyNoRoomFor(words)));
    return nullptr;
}

} // namespace

Channel::Channel(std::function<void()> deliver) : m_deliver(std::move(deliver))
{
    close();
}

const SharedMemory &Channel::open()
{
    // A 32-bit process has few addresses, and its V8 has no view of 1 GiB.
    constexpr size_t most =
        (size_t(Layout::MaxWords) * sizeof(Word)) / (sizeof(void *) > 4 ? 1 : 4);
    m_memory = std::make_unique<SharedMemory>(keptBytes, most);
    use(static_cast<Word *>(m_memory->data()), qsizetype(Layout::KeptWords));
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

bool Channel::resize(qsizetype words)
{
    if (!m_memory || words < 0 || words > qsizetype(m_memory->size() / sizeof(Word)))
        return false;
    const size_t steps = (size_t(words) * sizeof(Word) + keptBytes - 1) / keptBytes;
    if (!m_memory->commit(steps * keptBytes))
        return false;
    m_capacity = qsizetype(m_memory->committed() / sizeof(Word));
    m_words[1].b = steps > 1 ? qint32(m_capacity) : 0;
    return true;
}

QString Channel::whyNoRoomFor(qsizetype words) const
{
    const size_t most = m_memory ? m_memory->size() : 0;
    if (words < qsizetype(most / sizeof(Word)))
        return QStringLiteral("the system has no memory left for a value of this size");
    return most >> 30 ? QStringLiteral("a value is larger than 1 GiB")
                      : QStringLiteral("a value is larger than %1 MiB, which is all that this "
                                       "process has the address space for")
                            .arg(most >> 20);
}

void Channel::addExternalMemory(qint64 bytes) const
{
    int64_t total = 0;
    napi_adjust_external_memory(m_env, bytes, &total);
}

void Channel::link(napi_env env, napi_value bridge, const Runtime::Options &options,
                   const ThreadStack &stack, bool hasBindings)
{
    m_env = env;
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
    napi_value isBound = nullptr;
    napi_get_boolean(env, hasBindings, &isBound);
    const napi_property_descriptor properties[] = {
        {"hasBindings", nullptr, nullptr, nullptr, nullptr, isBound, napi_default, nullptr},
        {"deliver", nullptr, deliver, nullptr, nullptr, nullptr, napi_default, this},
        {"makeRoom", nullptr, detail::makeRoom, nullptr, nullptr, nullptr, napi_default, this},
        {"copyBlob", nullptr, copyBlob, nullptr, nullptr, nullptr, napi_default, this},
        {"showBlob", nullptr, showBlob, nullptr, nullptr, nullptr, napi_default, this},
        {"hasStackRoom", nullptr, hasStackRoom, nullptr, nullptr, nullptr, napi_default,
         const_cast<ThreadStack *>(&stack)},
        {"hearsSignals", nullptr, nullptr, nullptr, nullptr, hearsSignals, napi_default, nullptr},
        {"baseDirectory", nullptr, nullptr, nullptr, nullptr, directory, napi_default, nullptr},
    };
    napi_define_properties(env, bridge, std::size(properties), properties);
}

Word *WordStack::reserveLarge(qsizetype count)
{
    const qsizetype start = top();
    if (count >= qsizetype(Layout::MaxWords) ||
        !static_cast<Channel *>(this)->makeRoom(start + count))
        return nullptr;
    setTop(start + count);
    return &m_words[start];
}

} // namespace qtnode::detail
