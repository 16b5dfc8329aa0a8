#include "backend.h"
#include "hand_written.h"
#include "qml_scene.h"
#include "row.h"

#include <qtnode/qtnode.h>

namespace {

constexpr int rows = 100'000;

std::vector<SourceProduct> makeSource(int count)
{
    std::vector<SourceProduct> source;
    source.reserve(count);
    for (int id = 0; id < count; ++id)
        source.push_back({id, "Product " + std::to_string(id), id / 4.0});
    return source;
}

struct Roles
{
    explicit Roles(const QAbstractItemModel &model)
    {
        const auto names = model.roleNames();
        id = names.key("id", -1);
        name = names.key("name", -1);
        price = names.key("price", -1);
    }

    int id, name, price;
};

void checkRows(const QAbstractItemModel &model, int first, int count)
{
    check(model.rowCount() == count, "the number of rows");
    const Roles roles(model);
    for (int row = first; row < count; ++row) {
        const QModelIndex index = model.index(row, 0);
        check(model.data(index, roles.id).toInt() == row, "a row's id");
        check(model.data(index, roles.name) == "Product " + QString::number(row), "a row's name");
        check(model.data(index, roles.price).toDouble() == row / 4.0, "a row's price");
    }
}

/// Not inlined, so that the compiler cannot see which model it is and skip the virtual calls.
Q_NEVER_INLINE double timeData(const QAbstractItemModel &model, int count)
{
    const Roles roles(model);
    qint64 ids = 0, letters = 0;
    double prices = 0;
    const double time = nanoseconds([&] {
        for (int row = 0; row < count; ++row) {
            const QModelIndex index = model.index(row, 0);
            ids += model.data(index, roles.id).toInt();
            letters += model.data(index, roles.name).toString().size();
            prices += model.data(index, roles.price).toDouble();
        }
    });
    check(ids == qint64(count) * (count - 1) / 2 && prices == ids / 4.0 && letters >= 9 * count,
          "data()");
    return time / (3.0 * count);
}

Round readingQtnode(const Settings &settings)
{
    const int count = settings.size(rows);
    auto catalogue = std::make_shared<backend::Catalogue>();
    catalogue->load(count);
    checkRows(*catalogue->products(), 0, count);
    return [=] { return timeData(*catalogue->products(), count); };
}

Round readingHandWritten(const Settings &settings)
{
    const int count = settings.size(rows);
    auto model = std::make_shared<HandWrittenModel>();
    model->load(makeSource(count));
    checkRows(*model, 0, count);
    return [=] { return timeData(*model, count); };
}

/// From an empty model until a listener has been told of the rows and the last one has been read.
double timeLoad(const QAbstractItemModel &model, int count, const std::function<void()> &load)
{
    QObject view;
    int shown = 0;
    const auto show = [&] { shown = model.rowCount(); };
    QObject::connect(&model, &QAbstractItemModel::modelReset, &view, show);
    QObject::connect(&model, &QAbstractItemModel::rowsInserted, &view, show);
    const double time = milliseconds([&] {
        load();
        checkRows(model, count - 1, count);
    });
    check(shown == count, "the rows that a view heard of");
    checkRows(model, 0, count);
    return time;
}

void empty(backend::Catalogue &catalogue)
{
    catalogue.clear();
    // No contender pays for collecting the rows of the one before it.
    qtnode::Runtime::current().collectGarbage();
}

Round loadingQtnode(const Settings &settings)
{
    return [catalogue = std::make_shared<backend::Catalogue>(), count = settings.size(rows)] {
        const double time =
            timeLoad(*catalogue->products(), count, [&] { catalogue->load(count); });
        empty(*catalogue);
        return time;
    };
}

Round makingInJavaScript(const Settings &settings)
{
    return [catalogue = std::make_shared<backend::Catalogue>(), count = settings.size(rows)] {
        const double time = milliseconds([&] { check(catalogue->make(count) == count, "make()"); });
        empty(*catalogue);
        return time;
    };
}

Round loadingHandWritten(const Settings &settings)
{
    return [source = makeSource(settings.size(rows))] {
        HandWrittenModel model;
        return timeLoad(model, int(source.size()), [&] { model.load(source); });
    };
}

Round loadingQmlListModel(const Settings &settings)
{
    return [scene = std::make_shared<QmlScene>("Products.qml"), count = settings.size(rows)] {
        const auto &model = dynamic_cast<QAbstractItemModel &>(scene->root());
        const double time =
            timeLoad(model, count, [&] { check(scene->run("load", count), "load"); });
        QMetaObject::invokeMethod(&scene->root(), "clear");
        scene->collectGarbage();
        return time;
    };
}

} // namespace

Rows modelRows()
{
    return {
        {"model-data", "ns", 31, {{"qtnode", readingQtnode}, {"C++", readingHandWritten}}},
        {"model-load",
         "ms",
         7,
         {{"qtnode", loadingQtnode},
          {"JavaScript", makingInJavaScript},
          {"C++", loadingHandWritten},
          {"QML ListModel", loadingQmlListModel}}},
    };
}
