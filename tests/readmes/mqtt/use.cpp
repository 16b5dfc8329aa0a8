#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString &place)
{
    const QSharedPointer<Client> client = connect_(place);
    QString result;
    QObject::connect(
        client.data(), &Client::message,
        [&](const QString &topic, const QByteArray &message) { result = topic + ' ' + message; });
    awaited(client->subscribeAsync("presence"));
    client->publish("presence", "Hello");
    std::ignore = QTest::qWaitFor([&] { return !result.isEmpty(); });
    awaited(client->endAsync());
    return result;
}
