#include "explorer_case.h"

#include <QtCore/QScopeGuard>

#include <unistd.h>

// Nothing here depends on how fast the machine is.
#define EVENTUALLY(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, 60000)

class ExplorerTest : public ExplorerCase
{
    Q_OBJECT

    const QString samples = "docs Music note9 note10 Zebra";
    const QString missing = "This folder does not exist, or has been removed.";

private Q_SLOTS:
    void sortsByAClickOnTheHeader()
    {
        makeSamples();
        QFile old(path("Zebra"));
        QVERIFY(old.open(QIODevice::Append));
        old.setFileTime(QDateTime({2001, 2, 3}, {4, 5}), QFile::FileModificationTime);
        QVERIFY(open());
        EVENTUALLY(shown(), samples);
        QCOMPARE(sizes(), "  2.5 kB 5 B 70 B");
        QCOMPARE(text("status"), "5 items");
        click(at("files", 100, 2));

        click(at("header", 50));
        EVENTUALLY(shown(), "Music docs Zebra note10 note9");
        click(at("header", -200));
        EVENTUALLY(shown(), "docs Music note10 Zebra note9");
        QCOMPARE(shown("files", 0, "isSelected"), "false false false false true");
        click(at("header", -50));
        EVENTUALLY(shown().section(' ', 2, 2), "Zebra");
        QVERIFY(shown("files", 2, "display").contains("2001-02-03  04:05"));
    }

    void searchesAsOneTypes()
    {
        makeSamples();
        QVERIFY(open());
        type("O");
        EVENTUALLY(shown(), "docs note9 note10");
        type("te1");
        EVENTUALLY(shown(), "note10");
        QCOMPARE(text("status"), "1 of 5 items");
        write("other");
        write("vote1");
        EVENTUALLY(shown(), "note10 vote1");
        QTest::keyClick(window, Qt::Key_Escape);
        EVENTUALLY(shown(), "docs Music note9 note10 other vote1 Zebra");

        type("doc");
        EVENTUALLY(shown(), "docs");
        QTest::keyClick(window, Qt::Key_Down);
        QTest::keyClick(window, Qt::Key_Return);
        EVENTUALLY(shown(), "old letter");
        QCOMPARE(text("search"), "");
    }

    void entersAndLeavesFolders()
    {
        makeSamples();
        QVERIFY(open());
        EVENTUALLY(shown(), samples);
        doubleClick(at("files", 100, 3));
        QCOMPARE(explorer->path(), folder->path());
        doubleClick(at("files", 100, 0));
        EVENTUALLY(shown(), "old letter");
        click(at("up", 10));
        EVENTUALLY(shown(), samples);
    }

    void expandsTheTree()
    {
        makeSamples();
        QVERIFY(open());
        const QString root = QDir(folder->path()).dirName();
        EVENTUALLY(shown("folders"), root + " Home Computer");
        QCOMPARE(explorer->folders()->rowCount(explorer->folders()->index(0, 0)), 0);
        click(at("folders", 12));
        EVENTUALLY(shown("folders"), root + " docs Music Home Computer");
        click(at("folders", 28, 1));
        EVENTUALLY(shown("folders"), root + " docs old Music Home Computer");

        QVERIFY(QDir(folder->path()).rename("Music", "art"));
        EVENTUALLY(shown("folders"), root + " art docs old Home Computer");
        click(at("folders", 100, 2));
        EVENTUALLY(shown(), "old letter");
    }

    void seesFilesAppearChangeAndVanish()
    {
        makeSamples();
        QVERIFY(open());
        EVENTUALLY(shown(), samples);
        write("apple", 1);
        EVENTUALLY(shown(), "docs Music apple note9 note10 Zebra");
        write("apple", 999'999);
        EVENTUALLY(sizes(), "  1.0 MB 2.5 kB 5 B 70 B");
        write("fleeting");
        QVERIFY(QFile::remove(path("fleeting")) && QFile::remove(path("apple")));
        EVENTUALLY(shown(), samples);
    }

    void keepsTheSelectionAndThePlace()
    {
        makeSamples();
        writeMany(300);
        QVERIFY(open("many"));
        EVENTUALLY(topRow(), "file-0");
        item("files")->setProperty("contentY", 100 * rowHeight);
        EVENTUALLY(topRow(), "file-100");
        click(at("files", 100, 1));
        const QString before = shown();

        write("many/a");
        write("many/b");
        EVENTUALLY(text("status"), "302 items");
        window->grabWindow();
        QCOMPARE(shown(), before);
        write("many/file-5", 1234);
        QVERIFY(QFile::remove(path("many/file-7")));
        EVENTUALLY(text("status"), "301 items");
        window->grabWindow();
        QCOMPARE(shown(), before);
        QCOMPARE(explorer->selected(), "file-101");
        QVERIFY(shown("files", 0, "isSelected").startsWith("false true false"));
    }

    void showsBrokenLinks()
    {
        makeSamples();
        QVERIFY(QFile::link("nowhere", path("Music/broken")));
        QVERIFY(QFile::link("loop", path("Music/loop")));
        QVERIFY(QFile::link("../docs", path("Music/sound")));
        QVERIFY(open("Music"));
        EVENTUALLY(shown(), "sound broken loop");
        QCOMPARE(sizes(), " Broken link Broken link");
        doubleClick(at("files", 100));
        EVENTUALLY(shown(), "old letter");
    }

    void saysWhyItCannotOpen()
    {
        makeSamples();
        QVERIFY(open("nothing"));
        EVENTUALLY(text("problem"), missing);
        explorer->open(path("Zebra"));
        EVENTUALLY(text("problem"), "This is not a folder.");
        click(at("up", 10));
        EVENTUALLY(shown(), samples);
        QCOMPARE(text("problem"), "");
    }

    void saysWhenItHasNoPermission()
    {
        makeSamples();
        QVERIFY(open());
        EVENTUALLY(shown(), samples);
        QFile::setPermissions(folder->path(), QFile::Permissions(0x7755));
        QFile::setPermissions(path("docs"), {});
        // Root may read anything, so it gives up that right for a while.
        const uid_t user = geteuid();
        QVERIFY(user != 0 || seteuid(65534) == 0);
        const auto restore = qScopeGuard([&] {
            QCOMPARE(seteuid(user), 0);
            QFile::setPermissions(path("docs"), QFile::Permissions(0x7700));
        });

        doubleClick(at("files", 100));
        EVENTUALLY(text("problem"), "You have no permission to read this folder.");
        click(at("folders", 12));
        EVENTUALLY(shown("folders", 0, "hasChildren"), "true true true true true");
        click(at("folders", 28, 1));
        EVENTUALLY(shown("folders", 0, "hasChildren"), "true false true true true");
    }

    void saysWhenTheFolderIsDeleted()
    {
        makeSamples();
        QVERIFY(open("docs"));
        EVENTUALLY(shown(), "old letter");
        QVERIFY(QDir(path("docs")).removeRecursively());
        EVENTUALLY(text("problem"), missing);
        EVENTUALLY(shown(), "");
    }

    void followsAFolderThatIsReplaced()
    {
        makeSamples();
        QVERIFY(open("docs"));
        EVENTUALLY(shown(), "old letter");
        QVERIFY(QDir(path("docs")).removeRecursively() && QDir().mkdir(path("docs")));
        EVENTUALLY(text("status"), "0 items");
        write("docs/new");
        EVENTUALLY(shown(), "new");
    }

    void survivesAFloodOfChanges()
    {
        makeSamples();
        QVERIFY(QDir().mkdir(path("many")));
        QVERIFY(open("many"));
        EVENTUALLY(text("status"), "0 items");
        // More than the 16,384 events that Linux queues by default.
        writeMany(20'000);
        EVENTUALLY(text("status"), "20,000 items");
    }

    void opensAHundredThousandFiles()
    {
        makeSamples();
        writeMany(100'000);
        QVERIFY(open());

        explorer->open("many");
        QTest::qWait(50);
        explorer->open("../docs");
        EVENTUALLY(shown(), "old letter");

        explorer->open("../many");
        EVENTUALLY(text("status"), "100,000 items");
        QCOMPARE(explorer->files()->index(99'999, 0).data(), "file-99999");
        item("files")->setProperty("contentY", 50'000 * rowHeight);
        EVENTUALLY(topRow(), "file-50000");
        QVERIFY(QFile::rename(path("many/file-99998"), path("many/b")));
        EVENTUALLY(explorer->files()->index(0, 0).data(), "b");
        window->grabWindow();
        QCOMPARE(topRow(), "file-50000");
        QVERIFY(QFile::rename(path("many/b"), path("many/file-99998")));

        click(at("header", -200));
        EVENTUALLY(shown().left(16), "file-0 file-100 ");
        type("-9999");
        EVENTUALLY(text("status"), "11 of 100,000 items");
        EVENTUALLY(topRow(), "file-99990");
        QTest::keyClick(window, Qt::Key_Escape);
        write("many/a");
        EVENTUALLY(text("status"), "100,001 items");
        EVENTUALLY(topRow(), "a");

        // The fixture checks that closing in the middle of the work leaves nothing behind.
        explorer->open(".");
    }
};

QTEST_MAIN(ExplorerTest)
#include "explorer.moc"
