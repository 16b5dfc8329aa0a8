#pragma once

#include "instance.h"

#include <QtCore/QHash>
#include <QtCore/QThread>

#include <mutex>

namespace qtnode::detail::bound {

/// One runtime's instances. A script names one by its slot and its serial, so a slot can be used
/// again whatever names are still about.
class Instances
{
public:
    explicit Instances(Bridge &bridge);
    ~Instances();
    Q_DISABLE_COPY_MOVE(Instances)

    /// Null if the slot has been given up.
    Instance *find(int slot, qint32 serial) const
    {
        Instance *found = size_t(slot) < m_slots.size() ? m_slots[slot].get() : nullptr;
        return found && found->serial == serial ? found : nullptr;
    }

    /// Throws for a slot that has been given up.
    Instance &require(Word name, const Class *expected) const
    {
        Instance *found = find(name.a, name.b);
        if (Q_UNLIKELY(!found))
            throwExpired(name, expected);
        return *found;
    }

    Instance &add(Typed typed);
    /// The instance of a QObject, as the class `least` or a derived one. Null if it has no such
    /// class.
    Instance *of(QObject *object, const LinkedClass *least = nullptr);
    /// The instance of any other object that is known by its address, if it can still be used.
    Instance *at(const void *key, const LinkedClass &type);
    void remember(Instance &instance);
    void forgetAddress(Instance &instance);
    /// Tells V8 what the object costs now, since it would not collect small objects with large
    /// images.
    void weigh(Instance &instance);

    /// Remembers what it finds for each dynamic type.
    Typed mostDerived(Typed known, const Identity &identity);

    bool isOwned(const Instance &instance) const;
    /// C++ has become the owner. What it no longer can see the end of lasts as long as `taker`.
    void take(Instance &instance, Instance *taker, bool isHidden = false);
    void give(Instance &instance);
    /// A pointer for C++, at whose end the adapter looks again whether the object is free.
    std::shared_ptr<void> share(Instance &instance);
    /// Makes it last as long as `source`. With `isBrief`, no longer than until the event loop runs.
    void borrow(Instance &instance, Instance *source, bool isBrief);

    /// Gives up the slot. The instance goes once no other needs it.
    void release(Instance &instance);
    void dispose(Instance &instance);
    /// An object with a shell is being deleted, on any thread.
    void deleted(Instance &instance);
    void clear();

    /// Spans a call in either direction. It keeps the call's instance, whose slot may be given up
    /// meanwhile.
    class Use
    {
    public:
        Use(Instances &all, Instance *instance) : m_all(all), m_instance(instance)
        {
            ++m_all.m_calls;
            if (m_instance)
                ++m_instance->uses;
        }

        ~Use()
        {
            --m_all.m_calls;
            if (m_instance && --m_instance->uses == 0 && Q_UNLIKELY(m_instance->released))
                std::exchange(m_instance->released, {});
        }

        Q_DISABLE_COPY_MOVE(Use)

    private:
        Instances &m_all;
        Instance *m_instance;
    };

    /// Spans a call from Qt to a script. What is lent to the script expires at its end.
    class Callback
    {
    public:
        Callback(Instances &all, const Instance *object, bool isReading = false);
        ~Callback();
        Q_DISABLE_COPY_MOVE(Callback)

    private:
        friend class Instances;
        friend bool isCallingBack(const char *className);

        Instances &m_all;
        Callback *m_outer;
        const LinkedClass *m_class;
        bool m_isReading;
        QVarLengthArray<Word, 4> m_ending;
    };

    /// Has the innermost callback expire the instance if that is lent, and run its EndOfCall if
    /// not. Returns false if there is no callback.
    bool endWithCallback(const Instance &instance);
    /// Whether the innermost callback is a const virtual.
    static bool isReading();

    Bridge &bridge;
    const Registry *registry = nullptr;
    QThread *thread = nullptr;

private:
    [[noreturn]] static void throwExpired(Word name, const Class *expected);
    /// Has the adapter review an object. Any thread may call it.
    void askForReview(Word name);
    void sendReviews();

    std::vector<std::shared_ptr<Instance>> m_slots{1};
    std::vector<int> m_free;
    /// How many calls are under way.
    int m_calls = 0;
    quint32 m_lastSerial = 0;
    QHash<const void *, Instance *> m_addresses;
    /// Changes each time that the event loop runs after a brief borrowing.
    std::shared_ptr<quint64> m_turn = std::make_shared<quint64>(0);
    bool m_isTurnRequested = false;
    /// By dynamic and declared type: the class, and its offset in the whole object.
    QHash<std::pair<const void *, const void *>, std::pair<const LinkedClass *, ptrdiff_t>>
        m_derived;
    qint64 m_untoldWeight = 0;
    std::mutex m_reviewMutex;
    std::vector<Word> m_toReview;
    /// Holds disposed objects until the event loop that they were disposed in has control again.
    QList<QPointer<QObject>> m_disposing;
    /// What a deferred call may still have been using when the runtime stopped.
    std::vector<std::shared_ptr<Instance>> m_leftovers;
};

} // namespace qtnode::detail::bound
