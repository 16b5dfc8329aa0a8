#include "scene.h"

#include "../../src-cpp/embed/engine.h"
#include "answer_types.h"

#include <QtCore/QCoreApplication>

using qtnode::ItemModel;

namespace {

constexpr qsizetype placeSize = sizeof(qtnode::detail::Word);

qtnode::Runtime::Options prepareRuntime()
{
    // forge.ts takes the memory from the binding.
    qtnode::detail::Engine::exposeBridgeForTesting();
    // A wrecked adapter may loop or grow, and that is no fault of the host's.
    qtnode::Runtime::Options options;
    options.heapLimitMiB = 512;
    options.timeLimit = std::chrono::seconds(10);
    return options;
}

/// Follows a pointer, so that a sanitizer sees one that dangles.
void touch(const QVariant &value)
{
    if (const auto *object = value.value<QObject *>())
        object->objectName();
}

void readCell(const QModelIndex &index)
{
    if (!index.model())
        return;
    for (const int role : index.model()->roleNames().keys())
        touch(index.data(role));
    index.flags();
    index.parent();
}

/// Reads both ends of each level, as a forged count may be huge.
void readRows(const ItemModel &model, const QModelIndex &parent = {}, int depth = 0)
{
    for (const int row : {0, model.rowCount(parent) - 1}) {
        for (int column = 0; column < model.columnCount(parent); ++column)
            readCell(model.index(row, column, parent));
        if (const QModelIndex index = model.index(row, 0, parent);
            depth < 3 && index.isValid() && model.hasChildren(index))
            readRows(model, index, depth + 1);
    }
    if (depth == 0 && model.count() > 0)
        touch(model.get(0));
}

fuzz::Point callback(const fuzz::Chain &, fuzz::Item *item, const QVariant &rest)
{
    touch(QVariant::fromValue(item));
    touch(rest);
    return {};
}

} // namespace

Scene::Scene()
    : node(prepareRuntime()), ballast(node.evaluate<QList<qtnode::Object>>("Array(1000).fill({})")),
      probe(new Probe), subject(std::make_unique<fuzz::Subject>(probe, callback)),
      promise(subject->promise()), stream(subject->stream())
{
    new QObject(probe);
    QObject::connect(&node, &qtnode::Runtime::errorOccurred, &node,
                     [this](const qtnode::Error &error) { errors.append(error.message()); });
    QObject::connect(subject.get(), &fuzz::Subject::hookChanged, &node, [] {});
    QObject::connect(subject.get(), &fuzz::Subject::moved, &node,
                     [](const fuzz::Point &, fuzz::Item *item, const QVariant &note) {
                         callback({}, item, note);
                     });
    for (const char *name : {"items", "table", "tree", "pages"})
        watch(node.evaluate<QSharedPointer<ItemModel>>(QString("subject.") + name));
    QObject::connect(subject->items(), &ItemModel::rowsAboutToBeInserted, &node, [this] {
        if (!m_slotScript.isEmpty())
            attempt([this] { node.evaluate(std::exchange(m_slotScript, {})); });
    });
    ItemModel *tree = subject->tree();
    tree->fetchMore(tree->index(0, 0));
    QCoreApplication::processEvents();
    m_indexes.append(tree->index(1, 0, tree->index(0, 0)));
    readAll();
    // Last first, so that the lowest numbers are the next to be used.
    while (!ballast.isEmpty())
        ballast.removeLast();
}

Scene::~Scene()
{
    node.interrupt();
    QCoreApplication::processEvents();
    node.disconnect();
    delete probe;
}

void Scene::watch(const QSharedPointer<ItemModel> &model)
{
    m_models.append(model);
    m_indexes.append(model->index(1, 0));
    QObject::connect(model.data(), &ItemModel::dataChanged, &node,
                     [](const QModelIndex &first, const QModelIndex &last) {
                         readCell(first);
                         readCell(last);
                     });
}

QByteArray Scene::inputFor(int place, const QByteArray &words)
{
    return QByteArray(1, char(place)).leftJustified(placeSize, 0) + words;
}

QStringList Scene::play(const QByteArray &input)
{
    const auto placeCount = int(Place::Answer) + answerTypes().size();
    const int place = input.isEmpty() ? 0 : int(uchar(input[0]) % placeCount);
    const QString words = "Buffer.from('" + input.mid(placeSize).toBase64() + "', 'base64')";
    attempt([&] { send(place, words); });
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    readAll();
    return std::exchange(errors, {});
}

void Scene::send(int place, const QString &words)
{
    switch (Place(place)) {
    case Place::Call:
        return node.evaluate("forge.deliver(" + words + ")");
    case Place::Slot:
        m_slotScript = "forge.deliver(" + words + ")";
        return node.evaluate("subject.items.push('last')");
    case Place::Attach:
        node.evaluate("forge.deliverInAttach(" + words + ")");
        if (const auto model = fuzz::makeTable())
            readRows(*model);
        return;
    default:
        return answerTypes()[place - int(Place::Answer)].read(node, "forge.answer(" + words + ")");
    }
}

void Scene::readAll()
{
    attempt([this] { subject->count(); });
    attempt([this] { subject->point(); });
    attempt([this] { subject->chain(); });
    attempt([this] { touch(QVariant::fromValue(subject->item())); });
    attempt([this] { touch(subject->anything()); });
    attempt([this] { subject->table(); });
    if (promise.isFinished())
        attempt([this] { promise.result(); });
    for (const auto &model : std::as_const(m_models))
        readRows(*model);
    for (const QPersistentModelIndex &index : std::as_const(m_indexes))
        readCell(index);
}

bool Scene::isSound()
{
    attempt([this] { subject->hook(); });
    return std::exchange(errors, {}).isEmpty() && probe;
}

void Scene::attempt(const std::function<void()> &work)
{
    try {
        work();
    } catch (const qtnode::Error &error) {
        errors.append(error.message());
    }
}

QByteArray Scene::recorded()
{
    return node.evaluate<QByteArray>("forge.recorded");
}

QByteArray Scene::recordCall(const QString &action)
{
    node.evaluate("forge.recordCall(() => { " + action + " })");
    return recorded();
}

QByteArray Scene::recordLog(const QString &action)
{
    node.evaluate("forge.recordLog(() => { " + action + " })");
    QCoreApplication::processEvents();
    return recorded();
}

QByteArray Scene::recordShape()
{
    node.evaluate("forge.recordShape()");
    fuzz::makeTable();
    return recorded();
}
