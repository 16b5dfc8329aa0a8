// The libFuzzer target. The host may hear of errors, but must never crash, hang or overrun.

#include "scene.h"
#include "seeds.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QCryptographicHash>
#include <QtCore/QDir>

namespace {

/// A runtime takes far longer to start than an input to play, so inputs share one. A fault may
/// therefore need the inputs before the one that libFuzzer saves.
constexpr int inputsPerScene = 500;

std::unique_ptr<Scene> scene;
int played = 0;

void writeSeeds(const QDir &folder)
{
    for (const QByteArray &seed : recordSeeds()) {
        QFile file(
            folder.filePath(QCryptographicHash::hash(seed, QCryptographicHash::Sha1).toHex()));
        if (!file.open(QIODevice::WriteOnly) || file.write(seed) != seed.size())
            qFatal("cannot write %s", qPrintable(file.fileName()));
    }
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static const auto *application = new QCoreApplication(*argc, *argv);
    if (const QString folder = qEnvironmentVariable("QTNODE_FUZZ_SEEDS"); !folder.isEmpty())
        writeSeeds(folder);
    // Inputs reach the console.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &, const QString &text) {
        if (type == QtFatalMsg)
            std::fprintf(stderr, "%s\n", qPrintable(text));
    });
    std::atexit([] {
        scene.reset();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        delete application;
    });
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!scene)
        scene = std::make_unique<Scene>();
    scene->play(QByteArray(reinterpret_cast<const char *>(data), qsizetype(size)));
    if (++played == inputsPerScene || !scene->isSound()) {
        scene.reset();
        played = 0;
    }
    return 0;
}
