#pragma once

/// \file
/// What the accessors of generated properties do beyond reading and writing a value.
///
/// `call` is the array of arguments that moc's code has been given, or null.

#include <qtnode/detail/meta_members.h>

class QDataStream;

namespace qtnode::detail {

/// Whether C++ makes the call through QMetaProperty, rather than a QML engine.
inline bool isFromMetaProperty(void **call)
{
    return call && call[1];
}

/// Makes QMetaProperty::write(), and so QObject::setProperty(), return false.
inline void refuseWrite(void **call)
{
    if (isFromMetaProperty(call))
        *static_cast<int *>(call[2]) = 0;
}

/// Qt 6.4 writes a default value to a property when a converter has failed. These tell that value.
void noteFailedConversion(const void *target);
bool takeFailedConversion(const void *value);

/// A struct holds only its own members. These keep what QML gave for one until it is written.
void noteConversion(QMetaType type, const void *target, const QVariant &given);
QVariant takeConversion(QMetaType type, const void *value);

template <typename T>
bool isFailedConversion([[maybe_unused]] const T &value)
{
    if constexpr (isGenerated<T> && std::is_class_v<T>)
        return takeFailedConversion(&value) && value == T();
    else
        return false;
}

template <typename T>
bool isFailedConversion(const QList<T> &value)
{
    return takeFailedConversion(&value) && value.isEmpty();
}

template <typename Owner, typename T>
void metaWrite(const Wrapper *context, Owner owner, Op op, int index, void **call, const T &value)
{
    if constexpr (isGenerated<T> && std::is_class_v<T>) {
        if (const QVariant given = takeConversion(QMetaType::fromType<T>(), &value);
            given.isValid())
            return metaWrite(context, owner, op, index, call, given);
    }
    if (isFailedConversion(value) || !metaInvoke<Outcome>(context, owner, op, index, value).isDone)
        refuseWrite(call);
}

/// Which of the states that a list passes through, while QML edits it in place, TypeScript cannot
/// take. See ListEdits.
struct ListRules
{
    /// Bit n is set if a gap in a list that lies n levels deep is no value of its item type.
    int wrongGaps;
    bool isSet;
    bool isField;
};

enum class ListState { Valid, HasTwins, HasGaps };

/// The value that QML has given the property, if that has yet to reach TypeScript.
const QVariant *pendingList(const Wrapper *wrapper, int index);
/// Makes `value` pending, if it has to wait or had better. Otherwise the caller must write it.
/// What `write` throws is reported.
bool deferList(const Wrapper *wrapper, int index, ListState state, qsizetype cost, QVariant value,
               std::function<void(const QVariant &)> write);

ListState stateOf(const QVariant &value, ListRules rules);

template <typename Stored>
auto readList(const Wrapper *wrapper, int index, Stored stored)
{
    const QVariant *pending = pendingList(wrapper, index);
    return pending ? pending->value<decltype(stored())>() : stored();
}

/// Whether the lists differ by at most one item, apart from their lengths.
template <typename T>
bool isOneStep(const QList<T> &before, const QList<T> &after)
{
    const auto [a, b] = std::mismatch(before.begin(), before.end(), after.begin(), after.end());
    return a == before.end() || b == after.end() ||
           std::equal(a + 1, before.end(), b + 1, after.end());
}

template <typename Owner, typename List, typename Stored>
void writeList(const Wrapper *wrapper, Owner owner, Op op, int index, void **call,
               const List &value, ListRules rules, Stored stored)
{
    if (isFailedConversion(value))
        return refuseWrite(call);
    ListState state = ListState::Valid;
    qsizetype cost = 0;
    if (!isFromMetaProperty(call)) {
        state = stateOf(QVariant::fromValue(value), rules);
        if constexpr (!std::is_same_v<List, QVariant>)
            cost = rules.isField ? value.size() : 0;
        // An assignment is checked at once, where it can be told from a step.
        if constexpr (!std::is_same_v<List, QVariant> && !std::is_same_v<List, QVariantList>) {
            if (state != ListState::Valid && !isOneStep(readList(wrapper, index, stored), value))
                state = ListState::Valid, cost = 0;
        }
    }
    const auto write = [=](const QVariant &list) {
        const Subject subject(owner);
        Call request(*subject.bridge, op, subject.handle, index);
        request.qmlContext = wrapper;
        detail::write(request, list);
        request.result<void>();
    };
    if (!deferList(wrapper, index, state, cost, QVariant::fromValue(value), write))
        metaWrite(wrapper, owner, op, index, call, value);
}

/// The stream operators of a struct are templates, so that a program may have its own.
template <typename Stream>
using IfDataStream = std::enable_if_t<std::is_same_v<Stream, QDataStream>, bool>;

/// A struct is stored as a QVariantMap, so it may gain and lose members.
QDataStream &saveStruct(QDataStream &stream, const QMetaObject &type, const void *value);
QDataStream &loadStruct(QDataStream &stream, const QMetaObject &type, void *value);

} // namespace qtnode::detail
