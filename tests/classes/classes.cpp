#include "classes.h"
#include "test_case.h"

#include <QtQml/QQmlComponent>

using namespace classes;

static_assert(std::is_base_of_v<Shape, Circle>);
static_assert(!std::is_default_constructible_v<Shape>, "an abstract class has no constructor");
static_assert(!std::is_default_constructible_v<Square>);

class Classes : public TestCase
{
    Q_OBJECT

    QString create(const QByteArray &type)
    {
        engine = std::make_unique<QQmlEngine>();
        QQmlComponent component(engine.get());
        component.setData("import Tests.Classes\n" + type + " {}", {});
        if (component.isError())
            return component.errors().first().description();
        const std::unique_ptr<QObject> object(component.create());
        return thrownBy([&] { qobject_cast<Broken *>(object.get())->value(); });
    }

Q_SIGNALS:
    void trigger(const QString &text);

private Q_SLOTS:
    void constructsWithArgumentsThenParent()
    {
        QObject parent;
        QCOMPARE((new Square(3, "!", &parent))->describe(), "square! of 9");
        QCOMPARE((new Circle(&parent))->radius(), 1);
        QCOMPARE(Circle(0).radius(), 0);
        QCOMPARE(thrownBy([&] { new Square(-1, {}, &parent); }), "RangeError: negative side");
        QCOMPARE(parent.children().size(), 2);
        QCOMPARE(thrownBy([] { QSharedPointer<Broken>::create().reset(); }),
                 "Error: cannot be made");
    }

    void keepsTheRealType()
    {
        const QSharedPointer<Shape> shape = Shape::parse("circle");
        QCOMPARE(shape.objectCast<Circle>()->radius(), 2);
        QCOMPARE(shape->describe(), "round circle of 12");
        QCOMPARE(shape.objectCast<Circle>()->describe("a "), "a circle of 12");
        QCOMPARE(Shape::parse("other")->metaObject(), &Square::staticMetaObject);
        QCOMPARE(areaOf(shape.data()), 12);
        QCOMPARE(shape->move(1), shape);
        QCOMPARE(boxed(7)->content(), 7);
    }

    void notifiesAcrossTheHierarchy()
    {
        Circle circle;
        const QSignalSpy areas(&circle, &Shape::areaChanged);
        const QSignalSpy moves(&circle, &Circle::moved);
        circle.setRadius(2);
        circle.move(4);
        QCOMPARE(areas.count(), 1);
        QCOMPARE(moves.at(0).at(0), 4);
    }

    void hasStatics()
    {
        Shape::setMade(10);
        const Circle circle;
        QCOMPARE(Shape::made(), 11);
        QCOMPARE(Circle::unit(), "cm");
    }

    void takesOptionalRestAndOverloadedArguments()
    {
        Calculator calculator;
        Circle circle;
        QCOMPARE(calculator.sum(1), 1);
        QCOMPARE(calculator.sum(1, {2, 3}), 6);
        QCOMPARE(calculator.count(), 0);
        QCOMPARE(calculator.count({}, &circle), 2);
        QCOMPARE(calculator.twice(2), 4);
        QCOMPARE(calculator.twice("a", "-"), "a-a");
        QCOMPARE(calculator.bound(1), 2);
        QCOMPARE(calculator.metaObject()->indexOfMethod("symbolic()"), -1);
        QCOMPARE(thrownBy([] { areaOf(nullptr); }),
                 "TypeError: areaOf: argument 1 (shape) expects Shape, got null");
    }

    void turnsEventsIntoSignals()
    {
        Download download;
        const QSignalSpy progress(&download, &Download::progress);
        const QSignalSpy chunks(&download, &Download::chunkReceived);
        QCOMPARE(download.start(), 0);
        QCOMPARE(progress.at(0), (QVariantList{"a.txt", 50}));
        QCOMPARE(chunks.at(0).at(0), QByteArray("A"));
        QCOMPARE(QMetaMethod::fromSignal(&Download::progress).parameterNames().join(),
                 "filepercent");

        // As in Node, an `error` event that nobody hears is thrown.
        QCOMPARE(thrownBy([&] { download.fail(); }), "TypeError: lost");
        QString heard;
        connect(&download, &Download::error,
                [&](const qtnode::Error &error) { heard = error.message(); });
        download.fail();
        QCOMPARE(heard, "lost");
    }

    void hasObjectsAsProperties()
    {
        Drawing drawing;
        Square square(2);
        QCOMPARE(drawing.main(), drawing.main());
        QCOMPARE(drawing.spare(), nullptr);
        drawing.setSpare(&square);
        drawing.add(2);
        QCOMPARE(drawing.spare(), &square);
        QCOMPARE(drawing.shapes().at(0)->area(), 12);
        drawing.setSpare(nullptr);
        QCOMPARE(drawing.spare(), nullptr);
    }

    void passesWrappersWithoutGeneratedCode()
    {
        Circle circle;
        node().global().set("kept", &circle);
        QCOMPARE(node().global().get<QSharedPointer<Shape>>("kept").data(), &circle);
        QCOMPARE(node().global().get<QVariant>("kept").value<QObject *>(), &circle);
        QObject receiver;
        double moved = 0;
        node().global().get("kept").on<double>("moved", &receiver, [&](double by) { moved = by; });
        circle.move(3);
        QCOMPARE(moved, 3);
    }

    void reportsErrorsOfSlots_data()
    {
        QTest::addColumn<Qt::ConnectionType>("type");
        QTest::newRow("direct") << Qt::DirectConnection;
        QTest::newRow("queued") << Qt::QueuedConnection;
    }

    void reportsErrorsOfSlots()
    {
        QFETCH(Qt::ConnectionType, type);
        Calculator calculator;
        connect(this, &Classes::trigger, &calculator, &Calculator::fail, type);
        connect(this, SIGNAL(trigger(QString)), &calculator, SLOT(fail(QString)), type);
        connect(this, &Classes::trigger, &calculator, &Calculator::failLater, type);
        Q_EMIT trigger("x");
        QTRY_COMPARE(errors.size(), 3);
        QCOMPARE(takeErrors(), "SyntaxError: x\nSyntaxError: x\nURIError: x");
    }

    void reportsErrorsOfMetaCallsFromCpp()
    {
        auto *calculator = load("Main.qml")->property("calculator").value<QObject *>();
        QMetaObject::invokeMethod(calculator, "fail", Q_ARG(QString, "x"));
        QCOMPARE(takeErrors(), "SyntaxError: x");
        QVERIFY(!engine->hasError());
    }

    void inQml_data()
    {
        QTest::addColumn<QString>("result");
        QTest::newRow("inherits") << "true,2,round circle of 12,a circle of 12,true,moved 1;";
        QTest::newRow("usesStatics") << "5,circle,42,cm";
        QTest::newRow("passesArguments") << "1,6,0,1,4,a-a,2";
        QTest::newRow("passesTooMany")
            << "RangeError: QML can pass at most 17 arguments to this method";
        QTest::newRow("missesEveryOverload")
            << "TypeError: Calculator.twice: no overload takes these arguments\n"
               "  twice(value: number): argument 1 (value) expects number, got true\n"
               "  twice(value: string, separator: string | undefined): argument 1 (value) expects "
               "string, got true";
        QTest::newRow("passesAWrongClass")
            << "TypeError: radiusOf: argument 1 (circle) expects Circle, got an instance of "
               "Calculator";
        QTest::newRow("catches") << "true,bad,deeper";
        QTest::newRow("hearsEvents") << "a.txt 50;TypeError: lost;";
        QTest::newRow("nests") << "3,27,true,27;";
        QTest::newRow("lendsAnObject") << "5,2,3,2.5";
        QTest::newRow("obeysTags") << "dark,3";
    }

    void inQml() { QTEST(run(load("Main.qml"), QTest::currentDataTag()), "result"); }

    void refusesWhatQmlCannotCreate()
    {
        QCOMPARE(create("Session"), "It is tagged @qmlUncreatable.");
        QCOMPARE(create("Square"), "It has no public constructor that needs no arguments.");
        QVERIFY(run(load("Main.qml"), "passesAStranger").startsWith("TypeError"));
    }

    void survivesAConstructorThatThrowsInQml()
    {
        QCOMPARE(create("Broken"), "Error: cannot be made");
        QCOMPARE(takeErrors(), "Error: cannot be made");
    }
};

QTEST_GUILESS_MAIN(Classes)
#include "classes.moc"
