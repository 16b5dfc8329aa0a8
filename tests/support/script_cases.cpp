#include "script_cases.h"

#include <QtCore/QDir>
#include <QtCore/QPromise>
#include <QtCore/QRegularExpression>
#include <QtCore/QTimer>

namespace {

/// Does the work from the event loop, with no JavaScript on the stack.
QFuture<QString> later(std::function<QString()> work)
{
    auto promise = std::make_shared<QPromise<QString>>();
    promise->start();
    QTimer::singleShot(1, [promise, work = std::move(work)] {
        promise->addResult(work());
        promise->finish();
    });
    return promise->future();
}

} // namespace

void ScriptCases::cases_data()
{
    QTest::addColumn<QString>("file");
    QTest::addColumn<QString>("name");
    const QRegularExpression exported("^export (?:async )?function (\\w+)",
                                      QRegularExpression::MultilineOption);
    for (const QFileInfo &info : QDir("cases").entryInfoList({"*.ts"})) {
        QFile file(info.filePath());
        QVERIFY(file.open(QIODevice::ReadOnly));
        for (const QRegularExpressionMatch &match : exported.globalMatch(file.readAll())) {
            QTest::newRow(qPrintable(info.baseName() + '/' + match.captured(1)))
                << info.absoluteFilePath() << match.captured(1);
        }
    }
}

void ScriptCases::cases()
{
    QFETCH(QString, file);
    QFETCH(QString, name);
    const std::shared_ptr<void> prepared = prepare();
    const std::function<QFuture<QString>()> collectAll = [this] {
        return later([this] {
            // An object that is collected frees those that it has kept only once it is deleted.
            for (int round = 0; round < 4; ++round) {
                node().collectGarbage();
                QCoreApplication::processEvents();
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            }
            return QString();
        });
    };
    const std::function<QFuture<QString>()> reported = [this] {
        return later([this] { return QCoreApplication::processEvents(), takeErrors(); });
    };
    const auto runCase =
        node()
            .evaluate<qtnode::Function<QFuture<QString>(qtnode::Object, QString,
                                                        decltype(collectAll), decltype(reported))>>(
                "(cases, name, collect, takeErrors) => Promise.resolve()"
                ".then(() => cases[name]({ collect, takeErrors })).then(() => '', (error) => "
                "error.stack)");
    const QString failure =
        finished(runCase(node().import(file), name, collectAll, reported)).result();
    QVERIFY2(failure.isEmpty(), qPrintable(failure));
    QCOMPARE(takeErrors(), "");
    // Whatever the case has left behind must end cleanly with its runtime.
    startRuntime();
}
