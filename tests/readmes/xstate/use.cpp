#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString & /*place*/)
{
    using qtnode::Object;
    const std::function<int(Object)> next = [](const Object &step) {
        return step.get("context").get<int>("count") + 1;
    };
    const auto entry =
        Object::from(assign(QVariantMap{{"count", QVariant::fromValue(Object::from(next))}}));
    const auto flipsTo = [](const char *state) { return QVariantMap{{"FLIP", state}}; };
    const QVariantMap states{
        {"off", QVariantMap{{"on", flipsTo("on")}}},
        {"on", QVariantMap{{"entry", QVariant::fromValue(entry)}, {"on", flipsTo("off")}}}};
    const auto machine = createMachine(QVariantMap{
        {"initial", "off"}, {"context", QVariantMap{{"count", 0}}}, {"states", states}});
    const Object actor = Object::from(createActor(machine.data()));
    QStringList seen;
    actor.call("subscribe", std::function<void(Object)>([&](const Object &state) {
                   seen << state.get<QString>("value") + ' ' +
                               QString::number(state.get("context").get<int>("count"));
               }));
    actor.call("start");
    for (int i = 0; i < 3; ++i)
        actor.call("send", QVariantMap{{"type", "FLIP"}});
    return seen.join(',') + ' ' +
           actor.call<Object>("getSnapshot").call<QVariant>("matches", "on").toString();
}
