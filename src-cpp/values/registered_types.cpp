#include "registered_types.h"

#include <QtCore/QHash>

#include <mutex>

namespace qtnode::detail {
namespace {

struct Registry
{
    template <typename... T>
    void addFutures()
    {
        (types.insert(qRegisterMetaType<QFuture<T>>(), {writeErased<QFuture<T>>}), ...);
    }

    Registry()
    {
        addFutures<void, bool, int, qint64, double, QString, QByteArray, QStringList, QVariant,
                   QVariantList, QVariantMap, QObject *>();
    }

    std::mutex mutex;
    QHash<int, RegisteredType> types;
};

Registry &registry()
{
    static Registry instance;
    return instance;
}

} // namespace

void registerType(QMetaType type, const RegisteredType &conversion)
{
    const std::lock_guard lock(registry().mutex);
    registry().types.insert(type.id(), conversion);
}

std::optional<RegisteredType> registeredType(QMetaType type)
{
    const std::lock_guard lock(registry().mutex);
    const auto found = registry().types.constFind(type.id());
    return found == registry().types.cend() ? std::nullopt : std::optional(*found);
}

} // namespace qtnode::detail
