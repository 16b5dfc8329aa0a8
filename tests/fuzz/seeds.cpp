#include "seeds.h"

#include "answer_types.h"
#include "scene.h"

namespace {

constexpr const char *calls[] = {
    "callback(chain(chain()), subject.item, [probe])",
    "console.log('a')",
    "probe.level",
    "probe.level = 1",
    "probe.mode = 1",
    "probe.area = { x: 1, y: 2, width: 3, height: 4 }",
    "probe.uuid = '{67c8770b-44f1-410a-ab9a-f9b5446f13ee}'",
    "probe.sample = { unit: 'V', place: { x: 1, y: 2 }, parts: [probe.sample] }",
    "probe.settings = { a: [1] }",
    "probe.echo([1, 'a'])",
    "probe.nameOf(probe)",
    "probe.join(['a'], 'file:///b', 1n)",
    "probe.findChildren('a')",
    "probe.levelChanged.connect(() => {})",
};

constexpr const char *changes[] = {
    "subject.count = 1, subject.point = point(2), subject.chain = chain(chain())",
    "subject.item = new Item('a'), subject.anything = [probe, subject]",
    "subject.moved.emit(point(1), subject.item, 'a')",
    "subject.items.push(new Item('a'), [1], probe)",
    "subject.items.remove(0, 2)",
    "subject.items.reset([1, 2, 3])",
    "subject.table.move(0, 1)",
    "subject.table.sort((a, b) => b.x - a.x)",
    "subject.table.set(1, point(7))",
    "subject.tree.childrenAt(0).insert(0, 'c')",
    "subject.tree.childrenAt(0).remove(0)",
    "sendPage()",
    "subject.pages.invalidate(1, 4)",
    "subject.pages.count = 5",
    "resolve(chain(chain()))",
    "feed({ a: 1 })",
    "Promise.resolve().then(() => feed(Promise.reject('failed')))",
};

} // namespace

QMap<QString, QByteArray> recordSeeds()
{
    using Place = Scene::Place;
    QMap<QString, QByteArray> seeds;
    Scene scene;
    for (const QString action : calls)
        seeds[action] = Scene::inputFor(int(Place::Call), scene.recordCall(action));
    for (const QString action : changes) {
        const QByteArray run = scene.recordLog(action);
        seeds[action] = Scene::inputFor(int(Place::Call), run);
        if (action.startsWith("subject.items"))
            seeds[action + " in a slot"] = Scene::inputFor(int(Place::Slot), run);
    }

    const QByteArray shape = scene.recordShape();
    QByteArray rows = scene.recordLog("subject.table.insert(0, point(1))");
    *reinterpret_cast<qint32 *>(rows.data()) = int(qtnode::detail::Delivery::Now);
    seeds["a shape and a row"] = Scene::inputFor(int(Place::Attach), shape + rows);

    int place = int(Place::Answer);
    for (const AnswerType &type : answerTypes()) {
        type.read(scene.node, QString("forge.recordAnswer(%1)").arg(type.sample));
        seeds[QString("answer %1: %2").arg(place).arg(type.sample)] =
            Scene::inputFor(place, scene.recorded());
        ++place;
    }
    return seeds;
}
