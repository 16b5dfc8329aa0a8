#include "assets.h"
#include "suites.h"
#include "test_case.h"

#include <QtCore/QMutex>
#include <QtCore/QScopeGuard>
#include <QtCore/QThread>
#include <QtCore/QTranslator>

class TranslationsTest : public TestCase
{
    Q_OBJECT

    /// Installed until it is destroyed.
    static std::unique_ptr<QTranslator> installGerman()
    {
        auto translator = std::make_unique<QTranslator>();
        if (!translator->load(":/i18n/basket_de.qm"))
            qFatal("the catalogue is not embedded");
        QCoreApplication::installTranslator(translator.get());
        return translator;
    }

private Q_SLOTS:
    void givesTheSourceWithNoTranslator()
    {
        const assets::Basket basket;
        QCOMPARE(basket.title(), "Basket of Ada");
        QCOMPARE(basket.summary(), "1 item(s)");
    }

    void usesContextsAndPlurals()
    {
        const auto german = installGerman();
        assets::Basket basket;
        QCOMPARE(basket.title(), "Korb von Ada");
        QCOMPARE(basket.action(), "Bestellen");
        QCOMPARE(basket.heading(), "Bestellung");
        QCOMPARE(basket.untranslated(), "Größe");
        QCOMPARE(basket.summary(), "1 Ware");
        basket.setCount(3);
        QCOMPARE(basket.summary(), "3 Waren");
    }

    void notifiesWhenTheLanguageChanges()
    {
        const assets::Basket basket;
        const QSignalSpy changed(&basket, &assets::Basket::titleChanged);
        const QSignalSpy unchanged(&basket, &assets::Basket::untranslatedChanged);
        QCOMPARE(basket.title(), "Basket of Ada");
        auto german = installGerman();
        QCOMPARE(changed.size(), 1);
        QCOMPARE(basket.title(), "Korb von Ada");
        german.reset();
        QCOMPARE(changed.size(), 2);
        QCOMPARE(basket.title(), "Basket of Ada");
        QCOMPARE(unchanged.size(), 0);
    }

    void reachesARuntimeOnAnotherThread()
    {
        QThread thread;
        QStringList titles;
        const auto record = [&](const QString &title) {
            QMetaObject::invokeMethod(this, [&titles, title] { titles.append(title); });
        };
        std::unique_ptr<assets::Basket> basket;
        connect(
            &thread, &QThread::started, &thread,
            [&] {
                basket = std::make_unique<assets::Basket>();
                connect(basket.get(), &assets::Basket::titleChanged, basket.get(),
                        [&] { record(basket->title()); });
                record(basket->title());
            },
            Qt::DirectConnection);
        connect(
            &thread, &QThread::finished, &thread, [&] { basket.reset(); }, Qt::DirectConnection);
        thread.start();
        std::unique_ptr<QTranslator> german;
        const auto stop = qScopeGuard([&] {
            thread.quit();
            thread.wait();
        });
        QTRY_COMPARE_WITH_TIMEOUT(titles, QStringList{"Basket of Ada"}, 30000);
        german = installGerman();
        QTRY_COMPARE_WITH_TIMEOUT(titles, (QStringList{"Basket of Ada", "Korb von Ada"}), 30000);
    }

    void watchesOnlyFromFirstUseUntilTheRuntimeEnds()
    {
        const auto watchers = [] {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            return QCoreApplication::instance()->children().size();
        };
        const qsizetype before = watchers();
        const qtnode::Object api = node().import("qtnode");
        QCOMPARE(watchers(), before);
        api.call("tr", "one");
        api.call("tr", "two");
        QCOMPARE(watchers(), before + 1);
        startRuntime();
        QCOMPARE(watchers(), before);
    }

    void givesTheSourceInAWorker()
    {
        const auto german = installGerman();
        const QString call = "tr('%n item(s)', { context: 'Basket', n: 2 })";
        QCOMPARE(finished(assets::evaluateInWorker(call)).result(), "2 item(s)");
    }
};

std::unique_ptr<QObject> makeTranslationsTest()
{
    return std::make_unique<TranslationsTest>();
}

#include "translations.moc"
