#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString &place)
{
    const QSharedPointer<FSWatcher> watcher = watch(place);
    QString result;
    QObject::connect(
        watcher.data(), &FSWatcher::all,
        [&](const QString &event, const QString &path, const std::optional<qtnode::Object> &stats) {
            result = event + ' ' + QVariant(path == place).toString() + ' ' +
                     stats->call<QVariant>("isDirectory").toString();
        });
    std::ignore = QTest::qWaitFor([&] { return !result.isEmpty(); });
    awaited(watcher->close());
    return result;
}
