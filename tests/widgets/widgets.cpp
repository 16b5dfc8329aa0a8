#include "widgets.h"
#include "editor.h"
#include "test_case.h"

#include <qtnode/widgets.h>

#include <QtGui/QPen>
#include <QtWidgets/QApplication>
#include <QtWidgets/QFrame>
#include <QtWidgets/QMainWindow>

#include <type_traits>

static_assert(std::is_same_v<decltype(std::declval<widgets::Board>().view()), QObject *>);

class Widgets : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void usesBoundClassesInAModule() { QCOMPARE(widgets::paint(), "#008080 true"); }

    void refusesThemInAWorker()
    {
        QVERIFY(finished(widgets::importInWorker())
                    .result()
                    .startsWith("'qtnode/core' cannot be imported in a Worker"));
    }

    void keepsTopLevelVariables()
    {
        QVERIFY(widgets::keepsTopLevel());
        collect();
        QVERIFY(widgets::keepsTopLevel());
    }

    void passesQObjectsAsPointers()
    {
        QWidget widget;
        widget.setWindowTitle("mine");
        QCOMPARE(widgets::titleOf(&widget), "mine");
        const widgets::Board board;
        QVERIFY(qobject_cast<QFrame *>(board.view()));

        const qtnode::Object view = widgets::GameView().create(&widget);
        QCOMPARE(view.as<QObject *>()->parent(), &widget);
        QCOMPARE(view.get<int>("lives"), 3);
    }

    void passesValuesAsVariants()
    {
        QCOMPARE(widgets::thicker(QPen(Qt::red, 2)).value<QPen>(), QPen(Qt::red, 3));
        QCOMPARE(widgets::redOf(QColor(9, 0, 0)), 9);
        QCOMPARE(widgets::sizeOf(QFont("Serif", 17)), 17);
        QCOMPARE(widgets::sizeOf(), 0);
        QVERIFY(thrownBy([] { widgets::thicker(QPoint()); }).contains("(pen) expects QPen"));
    }

    void passesOtherObjectsByReference()
    {
        const qtnode::Object painter = widgets::painterOn(QImage(1, 1, QImage::Format_RGB32));
        QVERIFY(painter.call<bool>("end"));
    }

    void tracksTheFieldsOfASubclass()
    {
        widgets::Board board;
        const QSignalSpy changes(&board, &widgets::Board::summaryChanged);
        QCOMPARE(board.summary(), "0 points, 3 lives");
        board.play();
        QCOMPARE(changes.count(), 1);
        QCOMPARE(board.summary(), "1 points, 2 lives");
    }

    void givesHostTypesTheirBoundBases()
    {
        QMainWindow window;
        node().expose("window", &window);
        node().expose("editor", new Editor);
        QCOMPARE(widgets::useHost(), "typed 7 true");
    }

    void promotesWidgets_data()
    {
        QTest::addColumn<bool>("passesParent");
        QTest::newRow("with the parent") << true;
        QTest::newRow("without it") << false;
    }

    void promotesWidgets()
    {
        QFETCH(const bool, passesParent);
        qtnode::enableWidgets(node());
        keepHandles();
        QCOMPARE(widgets::promote(passesParent), "true from the form true 1");
        collect();
        QCOMPARE(widgets::scoreAgainAndClose(), "2");
    }

    void explainsAFailedPromotion_data()
    {
        QTest::addColumn<QString>("outcome");
        const QString start = "loadUi: cannot make 'view' as a GameView: ";
        QTest::newRow("throws") << start + "no level|no level|0";
        QTest::newRow("timer") << start + "its constructor: the result expects QWidget, got an "
                                          "instance of QTimer|undefined|0";
        QTest::newRow("parent") << start + "its constructor must give a new widget|undefined|0";
        QTest::newRow("number") << "loadUi: GameView expects a class, got 3|undefined|0";
        // The parent lasts until the event loop runs, so the loader meets no dangling pointer.
        QTest::newRow("disposes") << "[QDialog]";
    }

    void explainsAFailedPromotion()
    {
        qtnode::enableWidgets(node());
        keepHandles();
        QTEST(widgets::promoteBadly(QTest::currentDataTag()), "outcome");
    }

    void connectsSignalsToSlots() { QCOMPARE(widgets::connectSlots(), R"([4,"4",5,"4",""])"); }

    void explainsABadConnection_data()
    {
        QTest::addColumn<QString>("error");
        QTest::newRow("type") << "TypeError: QLabel.setText: argument 1";
        QTest::newRow("name") << "TypeError: connect: the receiver's 'text' is neither";
        QTest::newRow("gone") << "Error: connect: the receiver has been deleted";
        QTest::newRow("plain") << "TypeError: connect expects a Qt object as its second argument";
    }

    void explainsABadConnection()
    {
        QFETCH(const QString, error);
        const QString thrown = thrownBy([] { widgets::connectBadly(QTest::currentDataTag()); });
        QCOMPARE(thrown.left(error.size()), error);
    }
};

QTEST_MAIN(Widgets)
#include "widgets.moc"
