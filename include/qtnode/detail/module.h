#pragma once

#include <qtnode/detail/codec.h>

#include <QtCore/QVariant>

namespace qtnode::detail {

/// What the core needs to know of a generated struct or enum, to hold one in a QVariant.
struct ValueInfo
{
    QMetaType metaType;
    void (*write)(Writer &, const void *) = nullptr;
    QVariant (*read)(Reader &) = nullptr;
    /// For an enum, the type of a QList of it.
    QMetaType enumListType = {};
};

/// What the core needs to know of a generated class.
struct ClassInfo
{
    /// Makes a wrapper that has no object yet.
    Wrapper *(*create)() = nullptr;
    /// Emits the signal for a topic.
    void (*announce)(Wrapper &, int, Reader &) = nullptr;
    /// The names of the Qt signals, by the index of the property or the TypeScript signal.
    std::vector<const char *> changeSignals;
    std::vector<const char *> eventSignals;
    /// The indexes of the latter that have one form for C++ and another for QML.
    std::vector<int> twoFacedSignals;
};

struct TypeInfo
{
    ValueInfo value;
    ClassInfo wrapper;
};

/// A generated module. Its types stand in the order of the schema in its bundle.
struct Module
{
    const char *name;
    const char *resource;
    std::vector<TypeInfo> types;
};

/// Claims a module's name for as long as its library is loaded.
///
/// Resources and metatypes are found by name, so a later module of that name would run with the
/// first one's bundle and types. It is refused when it is used.
class NameClaim
{
public:
    NameClaim(const char *claimed, const Module &(*claimant)());
    ~NameClaim();
    Q_DISABLE_COPY_MOVE(NameClaim)

    const char *const name;
    const Module &(*const module)();
};

struct TypeRef
{
    const Module &(*module)();
    int index;
};

/// Specialised, with `static constexpr TypeRef type`, for each generated type.
template <typename T>
struct Generated
{
};

template <typename T, typename = void>
inline constexpr bool isGenerated = false;
template <typename T>
inline constexpr bool isGenerated<T, std::void_t<decltype(Generated<T>::type)>> = true;

/// The number by which a runtime knows the type. Loads its module on first use.
int keyOf(Bridge &bridge, TypeRef type);
QByteArray describeGenerated(Bridge &bridge, TypeRef type);

template <typename T>
TypeInfo valueType()
{
    QMetaType enumListType;
    if constexpr (std::is_enum_v<T>)
        enumListType = QMetaType::fromType<QList<T>>();
    return {{QMetaType::fromType<T>(),
             [](Writer &writer, const void *value) {
                 Codec<T>::write(writer, *static_cast<const T *>(value));
             },
             [](Reader &reader) { return QVariant::fromValue(Codec<T>::read(reader)); },
             enumListType},
            {}};
}

} // namespace qtnode::detail
