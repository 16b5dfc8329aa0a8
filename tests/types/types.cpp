#include "types.h"
#include "test_case.h"

#include <QtCore/QRandomGenerator>

using namespace types;

/// Makes random values of every mapped type.
class Dice
{
public:
    explicit Dice(quint32 seed) : m_random(seed) {}

    Everything everything()
    {
        Everything value;
        value.flag = coin();
        value.real = real();
        value.whole = whole();
        value.big = qint64(m_random.generate64());
        value.text = text();
        value.when = QDateTime::fromMSecsSinceEpoch(m_random.bounded(-(1LL << 45), 1LL << 45));
        value.link = QUrl("https://example.org/" + QUrl::toPercentEncoding("x" + word()));
        value.bytes = text().toUtf8() + char(whole());
        value.samples = list(&Dice::real);
        value.numbers = list(&Dice::real);
        value.grid = list(&Dice::wholes);
        value.tags = list(&Dice::text);
        value.tags.removeDuplicates();
        for (const QString &key : list(&Dice::text) + QStringList{"__proto__"}) {
            value.byName[key] = {text(), maybe(&Dice::whole), maybe(&Dice::text)};
            value.index[key] = {coin() ? Level::Low : Level::High};
        }
        value.pair = {text(), maybe(&Dice::whole)};
        value.maybe = maybe(&Dice::text);
        if (coin())
            value.either.emplace(maybe(&Dice::text));
        value.colour = coin() ? Colour::red : Colour::green;
        value.mode = coin() ? "fast" : "safe";
        value.tree = tree();
        value.anything = variant();
        return value;
    }

private:
    bool coin() { return m_random.bounded(2) == 1; }
    int whole() { return int(m_random.generate()); }
    QList<int> wholes() { return list(&Dice::whole); }
    QString word() { return QString::number(whole()) + " ü/?"; }

    double real()
    {
        const double edges[] = {0, -0.0, qInf(), -qInf(), 5e-324, 1.7976931348623157e308};
        return coin() ? edges[m_random.bounded(6)] : (m_random.generateDouble() - 0.5) * whole();
    }

    /// Any UTF-16 units, lone surrogates and NUL included.
    QString text()
    {
        QString text(m_random.bounded(coin() ? 4 : 70), Qt::Uninitialized);
        for (QChar &unit : text)
            unit = QChar(m_random.bounded(coin() ? 2 : 0x10000));
        return text;
    }

    Tree tree()
    {
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        if (m_depth > 3)
            return {};
        return {text(), list(&Dice::tree), coin() ? std::make_shared<Tree>(tree()) : nullptr};
    }

    QVariant variant()
    {
        switch (m_random.bounded(7)) {
        case 0:
            return {};
        case 1:
            return QVariant::fromValue(nullptr);
        case 2:
            return real();
        case 3:
            return text();
        case 4:
            return QVariantList{variant(), coin()};
        case 5:
            return QVariantMap{{text(), variant()}};
        default:
            return qint64(m_random.generate64());
        }
    }

    template <typename T>
    QList<T> list(T (Dice::*make)())
    {
        QList<T> items(m_random.bounded(4));
        for (T &item : items)
            item = (this->*make)();
        return items;
    }

    template <typename T>
    std::optional<T> maybe(T (Dice::*make)())
    {
        return coin() ? std::optional((this->*make)()) : std::nullopt;
    }

    QRandomGenerator m_random;
    int m_depth = 0;
};

class Types : public TestCase
{
    Q_OBJECT

private Q_SLOTS:
    void randomValuesComeBackUnchanged()
    {
        QObject *root = load("Main.qml");
        const QJSValue relay = engine->newQObject(root).property("relay");
        for (quint32 seed = 1; seed <= 500; ++seed) {
            const Everything value = Dice(seed).everything();
            QVERIFY2(echo(value) == value, qPrintable(QString("seed %1").arg(seed)));
            const QJSValue back = relay.call({engine->toScriptValue(value)});
            QVERIFY2(back.toVariant().value<Everything>() == value,
                     qPrintable(QString("seed %1 in QML: %2").arg(seed).arg(back.toString())));
        }
    }

    void readsWhatTypeScriptMade()
    {
        const Everything value = sample();
        QCOMPARE(value.big, 1LL << 40);
        QCOMPARE(value.text, "ü😀");
        QCOMPARE(value.when, QDateTime::fromString("2020-02-03T04:05:06.789Z", Qt::ISODateWithMs));
        QCOMPARE(value.link.path(), "/a b");
        QCOMPARE(value.bytes, QByteArray("\0\xff", 2));
        QCOMPARE(value.grid, (QList<QList<int>>{{1}, {}}));
        QCOMPARE(value.byName["home"], (Address{"Oslo"}));
        QCOMPARE(value.index["a"], QList{Level::High});
        QCOMPARE(value.colour, Colour::green);
        QCOMPARE(value.tree.children.at(0).label, "leaf");
        QCOMPARE(int(Level::Low), -1);
    }

    void givesTypeScriptItsOwnTypes()
    {
        const auto noon = QDateTime::fromString("2020-01-01T12:00:00.001+02:00", Qt::ISODateWithMs);
        QCOMPARE(showScalars(-5, noon, QUrl("http://a/ü"), "\1"),
                 "[ -5n, 2020-01-01T10:00:00.001Z, 'http://a/%C3%BC', Uint8Array(1) [ 1 ] ]");
        QCOMPARE(showContainers({1, 1}, {{"a", {0.5}}}, {"x", 2}, {3}),
                 "[ Set(1) { 1 }, Map(1) { 'a' => [ 0.5 ] }, [ 'x', 2 ], Float64Array(1) [ 3 ] ]");
        QCOMPARE(showChoice(Level::Low, Colour::green, "safe"), "[ -1, 'GREEN', 'safe' ]");
        QCOMPARE(showAny(QVariant::fromValue(Address{"Oslo", 1})),
                 "{ city: 'Oslo', zip: 1, note: null }");
    }

    void keepsNullUndefinedAndEmptyApart()
    {
        QCOMPARE(showEither(pick(0)), "undefined");
        QCOMPARE(showEither(pick(1)), "null");
        QCOMPARE(showEither(pick(2)), "''");
        QCOMPARE(showNullable(std::nullopt), "null");
        QCOMPARE(showAddress({}), "{ city: '', note: null }");
        QVERIFY(!echoAny({}).isValid());
        QCOMPARE(echoAny(QVariant::fromValue(nullptr)).typeId(), QMetaType::Nullptr);
    }

    void followsAliasesGenericsAndDefaults()
    {
        const PageAddress page = addresses();
        const Place place = page.items.at(0);
        QCOMPARE(place.city, "Oslo");
        QCOMPARE(Mode("safe"), "safe");
        QCOMPARE(greet("Qt"), "Hello, Qt");
        QCOMPARE(version(), "1.2");
        QCOMPARE(defaults().hosts, (QStringList{"a", "b"}));
    }

    void namesWhatIsWrong_data()
    {
        QTest::addColumn<QString>("error");
        const auto row = [](const char *kind, const char *type, const QString &rest) {
            QTest::newRow(kind) << type + (": wrong: the result at ." + rest);
        };
        row("whole", "RangeError", "whole expects Int, got 2.5");
        row("big", "RangeError", "big expects a bigint of 64 bits, got 9223372036854775808n");
        row("text", "TypeError", "text expects string, got 5");
        row("grid", "TypeError", "grid[1][1] expects Int, got 'x'");
        row("colour", "RangeError", "colour expects Colour, got 'BLUE'");
        row("mode", "RangeError", R"(mode expects "fast" | "safe", got 'slow')");
        row("tree", "RangeError",
            "tree" + QString(".next").repeated(7) + "... is cyclic or nested more than 1000 deep");
    }

    void namesWhatIsWrong()
    {
        QTEST(thrownBy([] { wrong(QTest::currentDataTag()); }), "error");
    }

    void checksArguments()
    {
        QCOMPARE(thrownBy([] { showChoice(Level(3), Colour::red, "fast"); }),
                 "RangeError: showChoice: argument 1 (level) expects Level, got 3");
        QCOMPARE(
            thrownBy([] { showScalars(0, {}, QUrl("relative"), {}); }),
            "RangeError: showScalars: argument 3 (link) expects an absolute URL, got 'relative'");
    }

    void passesFunctionsBothWays()
    {
        const auto label = [](int item, int at) { return QString("%1:%2").arg(at).arg(item); };
        QCOMPARE(mapAll({5, 6}, label), (QStringList{"0:5", "1:6"}));
        QCOMPARE(adder(1)(2), 3);
        QVERIFY(matches(token("^a"), "ab"));
        QCOMPARE(failure().code(), "E_X");
    }

    void implementsAnInterface()
    {
        QString saved;
        Store store{"cpp", [](const QString &key) { return key.toUpper(); }};
        QCOMPARE(refresh(store, "k"), "cpp");
        store.save = [&](const QString &key, const QString &value) { saved = key + value; };
        refresh(store, "k");
        QCOMPARE(saved, "kK!");
        QCOMPARE(memoryStore().load("k").value(), "v");
        QCOMPARE(thrownBy([] { refresh({}, "k"); }),
                 "TypeError: refresh: argument 1 (store) at .load expects "
                 "((string) => string | undefined), got undefined");
    }

    void streams()
    {
        QCOMPARE(finished(countTo(3)).results(), (QList{1, 2, 3}));
        QCOMPARE(failureOf(countTo(3, 2)), "Error: failed at 2");
        QCOMPARE(finished(total(countTo(1000))).result(), 500500);
    }

    void cancels()
    {
        QFuture<int> endless = forever_();
        QTRY_VERIFY(endless.resultCount() > 1000);
        endless.cancel();
        QTRY_COMPARE(lastEnding(), "returned");
        QVERIFY(endless.isFinished());

        QFuture<void> waiting = wait(1000000);
        waiting.cancel();
        QTRY_COMPARE(lastEnding(), "AbortError");
        QVERIFY(waiting.isFinished());
    }

    void hasPropertiesAndSignalsOfAnyType()
    {
        Form form;
        form.setAddress({"Rome", 1});
        form.setLimit(4);
        form.setFormat([](double) { return "f"; });
        QCOMPARE(form.address().zip.value(), 1);
        QCOMPARE(form.format().value()(0), "f");
        QString heard;
        connect(&form, &Form::submitted,
                [&](const Address &to, const QStringList &tags, Level level,
                    const std::optional<QString> &note) {
                    heard =
                        to.city + tags.join("") + QString::number(int(level)) + note.value_or("-");
                });
        form.submit();
        QCOMPARE(heard, "Romet5-");
    }

    void inQml_data()
    {
        QTest::addColumn<QString>("result");
        QTest::newRow("reads")
            << R"([true,0.5,-7,1099511627776,"ü😀","2020-02-03T04:05:06.789Z",)"
               R"("https://example.org/a b?q=1",[0,255],1.5,2,1,"x","Oslo",null,"undefined",true,)"
               R"(null,"undefined",null,true,"safe","leaf",null,"1.2","Hello, QML"])";
        QTest::newRow("passesAStructBack") << "Oslo{ city: 'Oslo', note: null }";
        QTest::newRow("passesScalars")
            << "[ 1099511627776n, 1970-01-01T00:00:01.234Z, 'https://example.org/', "
               "Uint8Array(2) [ 1, 2 ] ][ -1, 'RED', 'safe' ]";
        QTest::newRow("passesContainers")
            << "[ Set(2) { 1, 2 }, Map(1) { 'a' => [ 0.5 ] }, [ 'x' ], Float64Array(2) [ 1, 2 ] ]"
               "[ [ 1 ], { k: null }, <Buffer 07>, undefined ]";
        QTest::newRow("keepsNothingsApart") << "undefined,null,''";
        QTest::newRow("missesAMember")
            << "TypeError: showAddress: argument 1 (value) at .city expects string, got undefined";
        QTest::newRow("passesAWrongItem")
            << "RangeError: showContainers: argument 1 (set) at [1] expects Int, got 2.5";
        QTest::newRow("passesAWrongEnum")
            << "RangeError: showChoice: argument 1 (level) expects Level, got 3";
        QTest::newRow("passesACycle")
            << "RangeError: a value is cyclic or nested more than 1000 deep";
        QTest::newRow("usesFunctions") << "0:5,1:6 3 own v";
        QTest::newRow("throwsInACallback") << "SyntaxError: from QML";
        QTest::newRow("holdsOpaques") << "true,true,E_X";
        QTest::newRow("writesAWrongLiteral")
            << R"(RangeError: Form.mode expects "fast" | "safe", got 'slow')";
        QTest::newRow("writesAWrongStruct") << "TypeError: Address at .city expects string, got 5";
    }

    void inQml() { QTEST(run(load("Main.qml"), QTest::currentDataTag()), "result"); }

    void promisesInQml()
    {
        QObject *root = load("Main.qml");
        run(root, "awaits");
        QTRY_COMPARE(root->property("outcome").toString(), "[1,2]failed at 2");
        run(root, "dropsARejection");
        QTRY_VERIFY(!errors.isEmpty());
        QCOMPARE(takeErrors(), "Error: failed at 1");
    }

    void propertiesInQml()
    {
        QObject *root = load("Main.qml");
        QCOMPARE(run(root, "writesProperties"),
                 R"([{"city":"Rome","zip":100,"note":""},[{"city":"Rome","zip":100,"note":""},)"
                 R"({"city":"Bern","note":null}],10,"safe",null,3,{"a":1},"#1"])");
        QCOMPARE(root->property("outcome").toString(), R"(["Rome",1,10,null])");
        QCOMPARE(run(root, "listsRows"), "2,Bern");
    }
};

QTEST_GUILESS_MAIN(Types)
#include "types.moc"
