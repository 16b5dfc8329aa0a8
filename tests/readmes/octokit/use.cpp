#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString &place)
{
    const Octokit octokit(QVariantMap{{"baseUrl", place}});
    const auto response = awaited(octokit.rest().repos.call<QFuture<qtnode::Object>>(
        "listForOrg", QVariantMap{{"org", "crafts"}, {"type", "public"}}));
    return QString::number(response.get<int>("status")) + ' ' +
           response.get<QList<QVariantMap>>("data")[0]["name"].toString();
}
