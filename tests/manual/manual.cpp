// The manual's C++. manual.test.ts checks that each snippet stands in a file like this one.

#include "../host/device.h"
#include "shop.h"
#include "test_case.h"

#include <qtnode/widgets.h>

#include <QtCore/QTimer>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>

struct Celsius
{
    double degrees;
};

template <>
struct qtnode::Converter<Celsius>
{
    using Via = double;
    static Via to(const Celsius &value) { return value.degrees; }
    static Celsius from(const Via &degrees) { return {degrees}; }
};

class Manual : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void calling()
    {
        qtnode::Runtime &node = qtnode::Runtime::current();
        qtnode::Object path = node.import("node:path");
        QString name = path.call<QString>("basename", "/a/b.txt");
        auto join = path.function<QString(QString, QString)>("join");
        QString file = join("notes", name);
        QCOMPARE(file, "notes/b.txt");

        QString code;
        try {
            path.call<QString>("basename", 42);
        } catch (const qtnode::Error &error) {
            code = error.code(); // ERR_INVALID_ARG_TYPE
        }
        QCOMPARE(code, "ERR_INVALID_ARG_TYPE");

        qtnode::Object url = node.import("node:url").construct("URL", "https://example.org/");
        url.set("hash", "top");
        QString href = url.get<QString>("href");
        QCOMPARE(href, "https://example.org/#top");

        QFuture<QByteArray> bytes =
            node.import("node:fs/promises").call<QFuture<QByteArray>>("readFile", "index.ts");
        QVERIFY(finished(bytes).result().contains("class Cart"));

        node.global().set("twice", std::function<int(int)>([](int n) { return 2 * n; }));
        int answer = node.evaluate<int>("twice(21)");
        QCOMPARE(answer, 42);
        node.evaluate("twice = null");

        QLabel label;
        qtnode::Object emitter = node.import("node:events").construct("EventEmitter");
        emitter.on<QString>("status", &label, &QLabel::setText);
        emitter.call("emit", "status", "ready");
        QCOMPARE(label.text(), "ready");
        QCOMPARE(node.evaluate<Celsius>("21.5").degrees, 21.5);
    }

    void generatedClasses()
    {
        QLabel label;
        shop::Cart cart;
        QObject::connect(&cart, &shop::Cart::totalChanged, &label,
                         [&] { label.setNum(cart.total()); });
        cart.add(2);
        QCOMPARE(label.text(), "5");
        QFuture<QString> receipt = cart.pay();
        QCOMPARE(finished(receipt).result(), "paid 5");

        try {
            cart.add(-1);
        } catch (const qtnode::Error &error) {
            label.setText(error.message());
        }
        QCOMPARE(label.text(), "count is negative");
    }

    void qml()
    {
        QObject *root = load("Main.qml");
        QCOMPARE(root->property("label"), "Total: 10");
        run(root, "checkOut");
        QCOMPARE(root->property("status"), "paid 10");
        QCOMPARE(run(root, "finishFirst"), "0,1,false");
        run(root, "finishAll");
        QVERIFY(root->property("planner").value<shop::Planner *>()->backlog().first().done);

        auto *chart = static_cast<shop::Chart *>(load("Costs.qml"));
        run(chart, "grow");
        QCOMPARE(chart->summary(), "Costs: 2 slices");
        QCOMPARE(chart->slices().first()->color(), QColor("teal"));
        QCOMPARE(chart->slices().last()->share(), 3);
    }

    void models()
    {
        const shop::Views views;
        QCOMPARE(views.table()->index(0, 1).data(), "open");
        QCOMPARE(views.squares()->get(1000), 1e6);
        const QModelIndex folder = views.tree()->index(0, 0);
        views.tree()->fetchMore(folder);
        QTRY_VERIFY(views.tree()->rowCount(folder) > 0);
    }

    void qtObjects()
    {
        qtnode::Runtime &node = qtnode::Runtime::current();
        QLineEdit editor("quiet");
        node.expose("editor", &editor);
        node.registerClass<QTimer>();
        qtnode::enableWidgets(node);
        keepHandles();
        finished(shop::shout()).waitForFinished();
        QCOMPARE(editor.text(), "QUIET");
        QCOMPARE(shop::parentOf(new Device({}, &editor)), &editor);

        QCOMPARE(finished(shop::askName()).result().value(), "Ada");
    }
};

QTEST_MAIN(Manual)
#include "manual.moc"
