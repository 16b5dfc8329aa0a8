#include "channel.h"

#include <qtnode/error.h>

#include <js_native_api.h>

namespace qtnode::detail {
namespace {

constexpr qsizetype usualCapacity = qsizetype(8) * 1024;
/// Up to 8 MiB is kept, so that a run of large values does not allocate for each.
constexpr qsizetype keptCapacity = qsizetype(1024) * 1024;

class HandleScope
{
public:
    explicit HandleScope(napi_env env) : m_env(env) { napi_open_handle_scope(env, &m_scope); }
    ~HandleScope() { napi_close_handle_scope(m_env, m_scope); }
    Q_DISABLE_COPY_MOVE(HandleScope)

private:
    napi_env m_env;
    napi_handle_scope m_scope = nullptr;
};

/// Whether a call succeeded. If not, drops its exception, which would fail every later call.
bool succeeded(napi_env env, napi_status status)
{
    napi_value ignored = nullptr;
    if (status != napi_ok)
        napi_get_and_clear_last_exception(env, &ignored);
    return status == napi_ok;
}

} // namespace

Channel::Channel(std::function<void()> deliver)
    : m_deliver(std::move(deliver)), m_capacity(usualCapacity),
      m_words(std::make_unique<Word[]>(usualCapacity))
{
    setTop(int(Layout::HeaderWords));
}

void Channel::link(napi_env env, napi_value exports, const QString &baseDirectory)
{
    m_env = env;
    napi_create_reference(env, exports, 1, &m_exports);

    const auto onDeliver = [](napi_env callEnv, napi_callback_info info) -> napi_value {
        void *self = nullptr;
        napi_get_cb_info(callEnv, info, nullptr, nullptr, nullptr, &self);
        static_cast<Channel *>(self)->m_deliver();
        return nullptr;
    };
    const auto onGrow = [](napi_env callEnv, napi_callback_info info) -> napi_value {
        void *self = nullptr;
        size_t count = 1;
        napi_value argument = nullptr;
        uint32_t words = 0;
        napi_get_cb_info(callEnv, info, &count, &argument, nullptr, &self);
        napi_get_value_uint32(callEnv, argument, &words);
        try {
            static_cast<Channel *>(self)->grow(words);
        } catch (...) {
            napi_throw_range_error(callEnv, nullptr, qUtf8Printable(currentError().message()));
        }
        return nullptr;
    };
    napi_value directory = nullptr;
    napi_create_string_utf8(env, qUtf8Printable(baseDirectory), NAPI_AUTO_LENGTH, &directory);
    const napi_property_descriptor properties[] = {
        {"deliver", nullptr, onDeliver, nullptr, nullptr, nullptr, napi_default, this},
        {"grow", nullptr, onGrow, nullptr, nullptr, nullptr, napi_default, this},
        {"baseDirectory", nullptr, nullptr, nullptr, nullptr, directory, napi_default, nullptr},
    };
    napi_define_properties(env, exports, std::size(properties), properties);
}

void Channel::open()
{
    napi_get_reference_value(m_env, m_exports, &m_receiver);
    napi_delete_reference(m_env, std::exchange(m_exports, nullptr));
    napi_get_named_property(m_env, m_receiver, "enter", &m_enter);
    napi_get_named_property(m_env, m_receiver, "attach", &m_attach);
    if (!attach())
        throw Error(QStringLiteral("Node.js cannot start: it refuses to share memory"));
}

void Channel::close()
{
    m_env = nullptr;
}

bool Channel::enter(qsizetype start)
{
    m_words[0].b = qint32(start);
    // A callback may close the channel.
    napi_env env = m_env;
    const HandleScope scope(env);
    return succeeded(env, napi_call_function(env, m_receiver, m_enter, 0, nullptr, nullptr));
}

Word *Channel::reserve(qsizetype count)
{
    const qsizetype start = top();
    if (count > m_capacity - start)
        grow(start + count);
    setTop(start + count);
    return &m_words[start];
}

void Channel::shrink()
{
    if (m_capacity > keptCapacity)
        resize(usualCapacity);
}

void Channel::grow(qsizetype needed)
{
    constexpr auto limit = qsizetype(Layout::MaxWords);
    if (needed > limit)
        throw Error(QStringLiteral("RangeError"), QStringLiteral("a value is larger than 1 GiB"));
    resize(std::min(limit, std::max(needed + usualCapacity, m_capacity * 2)));
}

void Channel::resize(qsizetype capacity)
{
    // Left uninitialised, so that pages which are never used are never touched.
    std::unique_ptr<Word[]> words(new Word[capacity]);
    std::copy_n(m_words.get(), std::min(top(), capacity), words.get());
    std::swap(m_words, words);
    std::swap(m_capacity, capacity);
    if (m_env && !attach()) {
        std::swap(m_words, words);
        std::swap(m_capacity, capacity);
        throw Error(QStringLiteral("RangeError"), QStringLiteral("the shared memory cannot grow"));
    }
}

bool Channel::attach()
{
    const HandleScope scope(m_env);
    napi_value buffer = nullptr;
    const size_t size = m_capacity * sizeof(Word);
    return succeeded(m_env, napi_create_external_arraybuffer(m_env, m_words.get(), size, nullptr,
                                                             nullptr, &buffer)) &&
           succeeded(m_env, napi_call_function(m_env, m_receiver, m_attach, 1, &buffer, nullptr));
}

} // namespace qtnode::detail
