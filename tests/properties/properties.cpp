#include "properties.h"
#include "qml_case.h"

#include <QtCore/QSettings>
#include <QtCore/QTemporaryDir>

using namespace properties;

/// What QML and Qt's meta-object system expect of a property, beyond what tests/twins compares.
class Properties : public QmlCase
{
    Q_OBJECT

public:
    Properties() : QmlCase("import QtQuick; import Tests.Properties") {}

private:
    static void addScripts(std::initializer_list<std::pair<const char *, const char *>> scripts)
    {
        QTest::addColumn<QString>("expected");
        for (const auto &[script, expected] : scripts)
            QTest::newRow(script) << expected;
    }

    /// Runs the row's name in a Bag.
    void checkScript()
    {
        QFETCH(QString, expected);
        QObject *bag = make(R"(Bag {
            id: bag
            property url address: 'https://a.b/x y?q=a%26b'
            property color red: 'red'
            property var kept
            property list<Part> own: [Part { name: 'o' }, Part { name: 'p' }]
            onGotCard: card => { card.spot.x = 9; card.tags.push('z'); bag.card = card }
        })");
        QCOMPARE(eval(bag, QTest::currentDataTag()), expected);
    }

private Q_SLOTS:
    void invokeMethodGivesAResultsOwnType()
    {
        QObject *bag = make("Bag {}");
        Card card;
        QVERIFY(QMetaObject::invokeMethod(bag, "makeCard", Q_RETURN_ARG(properties::Card, card)));
        QCOMPARE(card.title, "made");
        QVariantList cards;
        QVERIFY(QMetaObject::invokeMethod(bag, "makeCards", Q_RETURN_ARG(QVariantList, cards)));
        QCOMPARE(cards.value(1).value<Card>().title, "y");
    }

    void copiesCanBeEditedAtAnyDepth_data()
    {
        addScripts({
            {"const l = cards.slice(); l[1].spot.x = 9; l[1].tags.pop(); cards = l; shown('cards')",
             "[{title:one,spot:{x:1,y:2},tags:[a]},{title:two,spot:{x:9,y:2},tags:[]}]"},
            {"const l = sortedCards.slice(); l[0].spot.x = 9; cards = l; cards[0].spot.x", "9"},
            {"const l = makeCards(); l.forEach(c => c.spot.x = 9); cards = l; cards[1].spot.x",
             "9"},
            {"const c = makeCard(); c.spot.x = 9; c.tags[0] = 'z'; card = c; shown('card')",
             "{title:made,spot:{x:9,y:2},tags:[z]}"},
            {"const m = byName; m.a.spot.x = 9; byName = m; byName.a.spot.x", "9"},
            {"const c = maybeCard; c.spot.x = 9; c.tags.push('z'); maybeCard = c; "
             "shown('maybeCard')",
             "{title:maybe,spot:{x:9,y:2},tags:[a,z]}"},
            {"maybeCard.title = 'x'; shown('maybeCard')", "{title:x,spot:{x:1,y:2},tags:[a]}"},
            {"maybeInts = [1, 2, 3]; maybeInts.splice(0, 1); maybeInts[1] = 9; maybeInts.push(4); "
             "shown('maybeInts')",
             "[2,9,4]"},
            {"maybeInts = [2, 1]; const l = maybeInts; l.sort(); l.unshift(0); l.pop(); l + "
             "shown('maybeInts')",
             "0,1[0,1]"},
            {"orders = [makeOrder(), makeOrder()]; orders.splice(0, 1); shown('orders')",
             "[{id:9007199254740993n,tags:[]}]"},
            {"sendCard(); shown('card')", "{title:sent,spot:{x:9,y:2},tags:[a,z]}"},
            {"const p = pair; p[1] = 5; pair = p; shown('pair')", "[p,5]"},
            {"const l = parts; l.push(own[0]); parts = l; shown('parts')", "[o]"},
            {"JSON.stringify(makeCard())", R"({"title":"made","spot":{"x":1,"y":2},"tags":["a"]})"},
            // A copy that is dropped changes nothing.
            {"const l = cards.slice(); l[0].title = 'x'; l[0].spot.x = 9; Exports.show(cards[0])",
             "{title:one,spot:{x:1,y:2},tags:[a]}"},
            {"const c = cards[0]; c.title = 'x'; cards.push(c); cards.map(c => c.title)",
             "one,two,x"},
            {"const s = card.spot; s.x = 9; [card.spot.x, shown('card').includes('9')]", "1,false"},
        });
    }

    void copiesCanBeEditedAtAnyDepth() { checkScript(); }

    void anEditedCopyCanWait()
    {
        QObject *bag = make("Bag { property var list: makeCards(); property var one: makeCard() }");
        eval(bag, "list[0].spot.x = 8; one.spot.x = 9");
        collect();
        QCOMPARE(eval(bag, "cards = list; card = one; [cards[0].spot.x, card.spot.x]"), "8,9");
    }

    void valuesAreAcceptedWhereTheirLikeIs_data()
    {
        addScripts({
            {"takeTexts(address, [address, red])",
             "[https://a.b/x y?q=a%26b,[https://a.b/x y?q=a%26b,#ff0000]]"},
            {"maybeText = address; shown('maybeText')", "https://a.b/x y?q=a%26b"},
            {"names = [address]; shown('names')", "[https://a.b/x y?q=a%26b]"},
            {"links.push('file:///c'); links.unshift('file:///a', 'file:///b') + shown('links')",
             "3[file:///a,file:///b,file:///c]"},
            {"ints.unshift(ints.length * 0.5 + 3); shown('ints')", "[4,3,1]"},
            {"links = [address, 'file:///a']; shown('links')",
             "[https://a.b/x%20y?q=a%26b,file:///a]"},
            {"spot = Qt.point(3, 4); shown('spot')", "{x:3,y:4}"},
            {"maybeSpot = Qt.point(3, 4); spots = [Qt.point(5, 6)]; shown('maybeSpot') + "
             "shown('spots')",
             "{x:3,y:4}[{x:5,y:6}]"},
            {"card.spot = Qt.vector2d(3, 4); card.spot.y", "4"},
            {"bytes = new Uint8Array([7, 8]); shown('bytes')", "bytes 7,8"},
            {"maybeBytes = new Uint8Array([7, 8, 9]).subarray(1); shown('maybeBytes')",
             "bytes 8,9"},
            {"chunks = [new Uint8Array(12).fill(1, 10), new ArrayBuffer(1)]; shown('chunks')",
             "[bytes 0,0,0,0,0,0,0,0,0,0,1,1,bytes 0]"},
            {"reals = ints; takeInts(reals, reals) + Exports.show(reals)", "[[3,1],[3,1]][3,1]"},
            {"takeInts(reals)",
             "RangeError: Bag.takeInts: argument 1 (ints) at [0] expects Int, got 0.5"},
            {"parts = own; own = parts.slice(1); takeParts(own) + takeParts(parts)", "[p][o,p]"},
            {"parts = own; own = []; own = parts; [own.length, parts.concat(parts).length]", "2,4"},
        });
    }

    void valuesAreAcceptedWhereTheirLikeIs() { checkScript(); }

    void aRefusedValueLosesNothing_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *script, const char *name, const char *message) {
            QTest::newRow(script) << name << message;
        };
        row("spot = { x: 'a' }", "spot", "expects number");
        row("levels = [1, 2, 3]", "levels", "expects Level");
        row("levels.length = 3", "levels", "expects Level");
        row("cards.push(undefined)", "cards", "expects Card");
        row("cards.push(5)", "cards", "expects Card");
        row("parts = [Part.create('new'), null]", "parts", "expects Part");
    }

    void aRefusedValueLosesNothing()
    {
        QFETCH(QString, name);
        QFETCH(QString, message);
        QObject *bag = make("Bag { parts: Part { name: 'old' } }");
        QCoreApplication::processEvents();
        const QString read = QString("shown('%1') + %1.length").arg(name);
        const QString before = eval(bag, read);
        const QString thrown = eval(bag, QTest::currentDataTag());
        QCoreApplication::processEvents();
        const QString said = thrown + takeErrors();
        QVERIFY2(said.contains(message), qPrintable(said));
        QCOMPARE(eval(bag, read), before);
    }

    void aSetDropsTwinsOnlyAtTheEnd()
    {
        QObject *bag = make("Bag { labels: ['a', 'b', 'c'] }");
        QCOMPARE(eval(bag, "labels.reverse(); labels.push('a'); shown('labels') + labels"),
                 "[c,b,a]c,b,a");
    }

    void theStepsOfALongEditAreGathered()
    {
        auto *bag = static_cast<Bag *>(make("Bag { property int last: ints[ints.length - 1] }"));
        QList<int> ints(2000);
        std::iota(ints.begin(), ints.end(), 0);
        bag->setInts(ints);
        const QSignalSpy spy(bag, &Bag::intsChanged);
        eval(bag, "ints.reverse()");
        std::reverse(ints.begin(), ints.end());
        QCOMPARE(bag->ints(), ints);
        eval(bag, "ints.splice(0, 1); ints.push(7)");
        QTRY_COMPARE(bag->property("last"), 7);
        QVERIFY(spy.size() < 100);
        QCOMPARE(eval(bag, "ints.unshift(-1); shown('ints').slice(0, 9)"), "[-1,1998,");
    }

    void soAreThoseOfALongListOfObjects()
    {
        auto *bag = static_cast<Bag *>(make("Bag {}"));
        const QSignalSpy spy(bag, &Bag::partsChanged);
        QCOMPARE(eval(bag,
                      "parts = Array.from({ length: 1000 }, (_, i) => Part.create(String(i)));"
                      "parts.splice(1, 997, parts[0]); parts.unshift(parts.pop()); shown('parts')"),
                 "[999,0,0,998]");
        QVERIFY(spy.size() < 200);
    }

    void listsBindToTypedProperties()
    {
        QObject *root = make(R"(DropArea {
            Bag { id: bag; dates: [new Date(5)]; links: ['file:///a']; parts: Part { name: 'p' } }
            property list<string> names: bag.names
            property list<string> labels: bag.labels
            property list<string> result: bag.makeNames()
            property list<int> levels: bag.levels
            property list<real> reals: bag.reals
            property list<bool> flags: bag.flags
            property list<date> dates: bag.dates
            property list<url> links: bag.links
            property list<Part> parts: bag.parts
            keys: bag.names
        })");
        QCOMPARE(eval(root, "bag.names.push('c'); [names, labels, result, levels, reals, flags, "
                            "dates[0].getTime(), links, parts[0].name, keys].join(' ')"),
                 "b,a,c a x,y 1 0.5 true 5 file:///a p b,a,c");
    }

    void anArrayOfObjectsServesAsOneAndAsAList()
    {
        QObject *root = make(R"(Item {
            Bag { id: bag; parts: [Part { id: first; name: 'a' }, Part { name: 'b' }] }
            Bag { id: follower; parts: bag.parts }
            Repeater { id: view; model: bag.parts; Item { required property string name } }
            property string seen: [bag.parts.length, follower.parts.length, children.length,
                                   bag.parts.map(part => part.name).join(''),
                                   bag.parts.indexOf(first)].join()
        })");
        QCOMPARE(root->property("seen"), "2,2,3,ab,0");
        eval(root, "bag.parts.unshift(Part.create('c'))");
        QCOMPARE(root->property("seen"), "3,3,4,cab,1");
        QCOMPARE(eval(root, "view.itemAt(0).name + (bag.parts = [], JSON.stringify(bag.parts))"),
                 "c[]");
    }

    void setPropertyConvertsAndSaysWhenItFails()
    {
        Bag bag;
        Part part("p");
        const auto set = [&](const char *name, const QVariant &value) {
            return bag.setProperty(name, value) ? bag.shown(name) : "false";
        };
        QCOMPARE(set("level", "High"), "7");
        QCOMPARE(set("level", 1), "1");
        QCOMPARE(set("maybeLevel", "High"), "7");
        QCOMPARE(set("ints", QVariantList{4, 5}), "[4,5]");
        QCOMPARE(set("levels", QVariant::fromValue(QList<Level>{Level::High})), "[7]");
        QCOMPARE(set("parts", QVariantList{QVariant::fromValue(&part)}), "[p]");
        QCOMPARE(bag.property("parts").toList().first().value<QObject *>(), &part);
        QCOMPARE(bag.property("ints").toList(), (QVariantList{4, 5}));
        QCOMPARE(set("level", "Middle"), "false");
        QCOMPARE(takeErrors(), "");

        QCOMPARE(set("level", 3), "false");
        QCOMPARE(set("side", "up"), "false");
        QCOMPARE(set("percent", 101), "false");
        QCOMPARE(set("levels", QVariantList{0}), "false");
        QCOMPARE(set("maybeCount", "many"), "false");
        QCOMPARE(set("parts", QVariantList{QVariant::fromValue(&bag)}), "false");
        QCOMPARE(takeErrors().count("Error: "), 6);
    }

    void settingsRoundTrip_data()
    {
        QTest::addColumn<QString>("value");
        const std::pair<const char *, const char *> rows[] = {
            {"flag", "true"},
            {"count", "3"},
            {"ratio", "1e-7"},
            {"big", "2 ** 40"},
            {"text", "'a, b'"},
            {"side", "'right'"},
            {"level", "Level.High"},
            {"when", "new Date(1234)"},
            {"link", "'file:///a%20b'"},
            {"bytes", "new Uint8Array([0, 255])"},
            {"tint", "'#80ff0000'"},
            {"origin", "Qt.point(0.5, 6)"},
            {"extent", "Qt.size(5, 6)"},
            {"area", "Qt.rect(5, 6, 7, 8)"},
            {"spot", "({ x: 5, y: 6 })"},
            {"card", "makeCard()"},
            {"names", "['one']"},
            {"ints", "[4, 5]"},
            {"reals", "[1.5]"},
            {"flags", "[false, true]"},
            {"levels", "[7, 1]"},
            {"dates", "[new Date(5)]"},
            {"links", "['file:///a']"},
            {"tints", "['#00ff00', '#0000ff']"},
            {"cards", "makeCards()"},
            {"grid", "[[1, 2], []]"},
            {"labels", "['x', 'y']"},
            {"pair", "['q', 2]"},
            {"scores", "({ k: 1 })"},
            {"maybeCount", "6"},
            {"maybeFlag", "false"},
            {"maybeText", "'7'"},
            {"maybeLevel", "Level.High"},
            {"maybeInts", "[1, 2]"},
            {"maybeSpot", "({ x: 5, y: 6 })"},
            {"maybeOrigin", "Qt.point(5, 6)"},
        };
        for (const auto &[name, value] : rows)
            QTest::newRow(name) << value;
    }

    void settingsRoundTrip()
    {
        QFETCH(QString, value);
        const QByteArray name = QTest::currentDataTag();
        const QTemporaryDir folder;
        // QSettings remembers the typed values of a file that it has written, so a copy is read.
        const auto copyOf = [&](const QString &file) {
            QFile::copy(folder.filePath(file), folder.filePath(file + "2"));
            return file + "2";
        };
        const auto open = [&](const QString &file) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
            const QByteArray head = "import QtCore\nBag { id: bag; property Settings settings: "
                                    "Settings { location: 'file://";
#else
            const QByteArray head = "import Qt.labs.settings\nBag { id: bag; property Settings "
                                    "settings: Settings { fileName: '";
#endif
            return std::unique_ptr<Bag>(
                static_cast<Bag *>(make(head + folder.filePath(file).toUtf8() +
                                        "'; property alias value: bag." + name + " } }")));
        };

        std::unique_ptr<Bag> bag = open("qml");
        eval(bag.get(), name + " = " + value);
        const QString expected = bag->shown(name);
        QVERIFY(expected != Bag().shown(name));
        QSettings(folder.filePath("cpp"), QSettings::IniFormat)
            .setValue("value", bag->property(name));
        bag.reset();
        QCOMPARE(open(copyOf("qml"))->shown(name), expected);

        Bag other;
        QVERIFY(other.setProperty(
            name, QSettings(folder.filePath(copyOf("cpp")), QSettings::IniFormat).value("value")));
        QCOMPARE(other.shown(name), expected);
    }

    void listsThatWereSavedAsTextLoad()
    {
        Bag bag;
        QVERIFY(bag.setProperty("ints", QStringList{"4", "5"}));
        QVERIFY(bag.setProperty("reals", "1.5"));
        QVERIFY(bag.setProperty("flags", QStringList{"false", "true"}));
        QCOMPARE(bag.shown("ints") + bag.shown("reals") + bag.shown("flags"),
                 "[4,5][1.5][false,true]");
    }

    void coloursAndGeometryAreQtsOwn()
    {
        auto *bag = static_cast<Bag *>(make("Bag { tint: 'teal'; origin.x: 5; extent: '7x8' }"));
        QCOMPARE(bag->tint(), QColor("teal"));
        QCOMPARE(bag->shown("tint") + bag->shown("origin") + bag->shown("extent"),
                 "#008080{x:5,y:2}{width:7,height:8}");
        QCOMPARE(bag->grow({1, 2, 3, 4}, {1, 1}), QRectF(1, 2, 4, 5));
        QCOMPARE(eval(bag, "[tints[0].b, grow(area, extent).right, swatches.get(0).tint.r, "
                           "swatches.get(0).origin]"),
                 "1,11,0,QPointF(1, 2)");
        bag->setTints({QColor(255, 0, 0, 128)});
        QCOMPARE(bag->shown("tints"), "[#80ff0000]");
        QCOMPARE(eval(bag, "tints = ['nonsense']; tints[0]"),
                 "RangeError: 'nonsense' is no QColor");
    }

    void childrenGoToTheDefaultProperty()
    {
        QObject *group = make("Group { title: 'a' + 'b'; Part { name: 'p' } Part { name: 'q' } }");
        QCOMPARE(eval(group, "log"), "start ab [p,q]");
        QObject *panel = make("Panel { title: 't'; note: 'n'; Item {} Part {} parts: Part {} }");
        QCOMPARE(eval(panel, "[log, parts.length, content[0] instanceof Item]"),
                 "panel,complete 2,1,true");
        QCOMPARE(Group().log(), QStringList());
    }

    void aRequiredPropertyMustBeSet()
    {
        QString problem;
        QVERIFY(!tryMake("Group {}", problem));
        QVERIFY2(problem.contains("Required property title"), qPrintable(problem));
        QVERIFY(!tryMake("Panel { title: 't' }", problem));
        QVERIFY2(problem.contains("Required property note"), qPrintable(problem));
        QVERIFY(tryMake("Group { title: 't' }", problem));
    }

    void aHookThatThrowsIsReported()
    {
        make("Panel { title: 't'; note: 'throw' }");
        QCOMPARE(takeErrors(), "Error: from the hook");
    }

    void createCallsAConstructor()
    {
        QObject *root = make("QtObject { property Cart cart: Cart.create('Ann', 3) }");
        QCOMPARE(
            eval(root, "[cart.label, cart.isReady, Cart.create(Qt.point(1, 2)).label].join(' ')"),
            "[Ann,3] true [{x:1,y:2},undefined]");
        QCOMPARE(eval(root, "[GiftCart.create() instanceof GiftCart, Factory.create(), "
                            "Factory.create_(4).size]"),
                 "true,its own,4");
        QCOMPARE(eval(root, "Cart.create('Ann', 0)"), "RangeError: no room");
        QVERIFY(eval(root, "Cart.create(5)").startsWith("TypeError: new Cart: no overload"));
        collect();
        collect();
        QCOMPARE(countDisposals(), 2);
        eval(root, "cart.destroy()");
        collect();
        QCOMPARE(countDisposals(), 3);
    }

    void everyListenerHearsASignalOnce()
    {
        auto *bell = static_cast<Bell *>(make(R"(Bell {
            property string inQml
            onRung: times => inQml += times
            onSent: (names, note) => inQml += ` ${names} ${note};`
        })"));
        QString inCpp;
        connect(bell, &Bell::rung, this, [&](int times) { inCpp += QString::number(times); });
        connect(bell, &Bell::sent, this,
                [&](const QStringList &names, const std::optional<QString> &note) {
                    inCpp += ' ' + names.join(',') + ' ' + note.value_or("null") + ';';
                });
        bell->listen();
        bell->ring(1);
        eval(bell, "rung(2); sent(['qml'], 'n')");
        Q_EMIT bell->rung(3);
        Q_EMIT bell->sent({"cpp"}, std::nullopt);
        QCOMPARE(inCpp, "1 ts null;2 qml n;3 cpp null;");
        QCOMPARE(bell->property("inQml"), inCpp);
        QCOMPARE(bell->heard().join(' '),
                 "rung 1 [[ts],null] rung 2 [[qml],n] rung 3 [[cpp],null]");
        QCOMPARE(eval(bell, "tapped(); tapped('twice'); heard.slice(-2)"),
                 "tapped undefined,tapped twice");
        Q_EMIT bell->rung(-1);
        QCOMPARE(takeErrors(), "RangeError: negative");
    }
};

QTEST_MAIN(Properties)
#include "properties.moc"
