#pragma once

#include "instances.h"

#include <qtnode/detail/reader.h>
#include <qtnode/detail/writer.h>

#include <array>

namespace qtnode::detail::bound {

/// The values of one call, in either direction. What it reads lasts as long as it does.
class Frame
{
public:
    /// The generator binds nothing with more.
    static constexpr int maxParameters = 20;

    Frame(Instances &all, const Module &module) : m_all(all), m_module(module) {}
    ~Frame()
    {
        for (auto made = m_made.rbegin(); made != m_made.rend(); ++made)
            made->destroy(made->value);
    }
    Q_DISABLE_COPY_MOVE(Frame)

    const Type &typeAt(int index) const { return m_module.types[index]; }

    /// Gives the address of a C++ value of the type.
    void *read(const Type &type, Reader &reader)
    {
        if (type.kind == Kind::Int && type.size == sizeof(int) && reader.peek() == Tag::Int)
            return make<int>(reader.word(Tag::Int));
        return readAny(type, reader);
    }

    /// An empty value, for a result or an out-argument.
    void *create(const Type &type);
    void write(const Type &type, const void *value, Writer &writer);
    /// Hands over the objects that `read` has met, as their types say, to or from `holder`.
    void settle(Instance *holder)
    {
        if (!m_passed.isEmpty())
            settlePassed(holder);
    }

    /// What the objects that are written have come from.
    Instance *source = nullptr;
    /// Whether those are only lent, for the innermost callback.
    bool isLending = false;
    /// Whether a value that has a plain form crosses as that.
    bool isPlain = false;

private:
    struct Temporary
    {
        void *value;
        void (*destroy)(void *);
    };

    struct Passed
    {
        const Type *type;
        std::shared_ptr<Instance> instance;
        QSharedPointer<QObject> wrapper;
    };

    template <typename T, typename... Args>
    T *make(Args &&...args)
    {
        constexpr size_t words = (sizeof(T) + sizeof(Word) - 1) / sizeof(Word);
        if (Q_UNLIKELY(m_used + words > m_room.size())) {
            auto *value = new T(std::forward<Args>(args)...);
            m_made.append({value, [](void *made) { delete static_cast<T *>(made); }});
            return value;
        }
        void *room = m_room.data() + std::exchange(m_used, m_used + words);
        auto *value = new (room) T(std::forward<Args>(args)...);
        if constexpr (!std::is_trivially_destructible_v<T>)
            m_made.append({value, [](void *made) { static_cast<T *>(made)->~T(); }});
        return value;
    }

    const Type &partOf(const Type &type, int index) const
    {
        return typeAt(m_module.signatures[type.parts + index]);
    }

    void *readAny(const Type &type, Reader &reader);
    void *readInteger(const Type &type, Reader &reader);
    void *readContainer(const Type &type, Reader &reader);
    /// The object itself, or null.
    void *readInstance(const Type &type, Reader &reader);
    void *readShared(const Type &type, Reader &reader);
    void *readQObject(const Type &type, Reader &reader);
    void pass(const Type &type, Instance *instance, QSharedPointer<QObject> wrapper = {});
    void settlePassed(Instance *holder);

    void writeContainer(const Type &type, const void *container, Writer &writer);

    Instances &m_all;
    const Module &m_module;
    std::array<Word, 32> m_room;
    size_t m_used = 0;
    QVarLengthArray<Temporary, 8> m_made;
    QVarLengthArray<Passed, 2> m_passed;
};

} // namespace qtnode::detail::bound
