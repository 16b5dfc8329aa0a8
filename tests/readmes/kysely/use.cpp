#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString & /*place*/)
{
    using qtnode::Object;
    const auto maker = [](const Object &type) {
        return Object::from(std::function<Object()>([type] { return type.create(); }));
    };
    const QMap<QString, Object> dialect{{"createAdapter", maker(SqliteAdapter())},
                                        {"createDriver", maker(DummyDriver())},
                                        {"createIntrospector", maker(SqliteIntrospector())},
                                        {"createQueryCompiler", maker(SqliteQueryCompiler())}};
    Kysely db(QVariantMap{{"dialect", QVariant::fromValue(Object::from(dialect))}});
    const auto query = db.selectFrom("person")
                           .call<Object>("select", QStringList{"id", "name"})
                           .call<Object>("where", "age", ">", 40);
    const auto compiled = query.call<Object>("compile");
    return QString("%1 %2 %3")
        .arg(compiled.get<QString>("sql"))
        .arg(compiled.get<QList<int>>("parameters").first())
        .arg(awaited(query.call<QFuture<QVariantList>>("execute")).size());
}
