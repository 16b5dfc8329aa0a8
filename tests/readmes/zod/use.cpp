#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString & /*place*/)
{
    using qtnode::Object;
    const QMap<QString, Object> shape{{"name", z().call<Object>("string").call<Object>("min", 2)},
                                      {"score", z().call<Object>("number")}};
    const auto player = z().call<Object>("object", shape);
    const auto good =
        player.call<QVariantMap>("parse", QVariantMap{{"name", "Ada"}, {"score", 100}});
    const auto bad = player.call<Object>("safeParse", QVariantMap{{"name", "A"}, {"score", 1}});
    return good["name"].toString() + ' ' + bad.get<QVariant>("success").toString() + ' ' +
           bad.get("error").get<QList<QVariantMap>>("issues")[0]["code"].toString();
}
