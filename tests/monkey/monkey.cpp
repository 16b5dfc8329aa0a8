// The program that the monkey plays in. run.ts starts it again after each crash.

#include <qtnode/detail/bindings/tables.h>
#include <qtnode/qtnode.h>

#include <QtCore/QThread>
#include <QtCore/QTimer>
#include <QtWidgets/QApplication>
#include <QtWidgets/QWidget>

#include <array>
#include <csignal>
#include <execinfo.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

// NOLINTBEGIN(readability-identifier-naming): the generator names these
namespace qtnode_bindings_core {
extern const qtnode::detail::bound::Module module;
}
namespace qtnode_bindings_gui {
extern const qtnode::detail::bound::Module module;
}
namespace qtnode_bindings_widgets {
extern const qtnode::detail::bound::Module module;
}
// NOLINTEND(readability-identifier-naming)

namespace {

/// The JSON of what the adapter is told about a module.
QString describe(const qtnode::detail::bound::Module &module)
{
    QByteArrayList classes;
    for (int i = 0; i < module.classCount; ++i)
        classes.append(module.classes[i]->description);
    return QString(R"({"name":"%1","types":%2,"classes":[%3]})")
        .arg(module.name, module.typeDescriptions, classes.join(','));
}

void printStackAndDie(int signal)
{
    std::array<void *, 24> frames{};
    backtrace_symbols_fd(frames.data(), backtrace(frames.data(), frames.size()), STDERR_FILENO);
    (void)raise(signal);
}

void printStackOn(std::initializer_list<int> signals)
{
    // A stack of its own, for the recursion that has used up the other.
    static std::array<char, 1 << 17> room;
    const stack_t stack{room.data(), 0, room.size()};
    if (!QTNODE_IS_SANITIZED)
        sigaltstack(&stack, nullptr);
    struct sigaction action = {};
    action.sa_handler = printStackAndDie;
    action.sa_flags = int(SA_ONSTACK | SA_RESETHAND | SA_NODEFER);
    for (const int signal : signals)
        sigaction(signal, &action, nullptr);
    // The first call loads a library, which a signal handler cannot do.
    void *frame = nullptr;
    backtrace(&frame, 1);
}

/// Ends the program unless this is called again in time. The tight limit is on processor time,
/// so that a busy machine makes no hang.
void restartWatchdog(int seconds)
{
    const itimerval limit{{}, {QTNODE_IS_SANITIZED ? seconds * 4 : seconds, 0}};
    setitimer(ITIMER_PROF, &limit, nullptr);
    alarm(seconds * 10);
}

/// Qt warns of most of what the monkey does.
void printIfFatal(QtMsgType type, const QMessageLogContext & /*context*/, const QString &message)
{
    if (type == QtFatalMsg)
        (void)fprintf(stderr, "fatal: %s\n", qPrintable(message));
}

} // namespace

/// The arguments are the script, the JSON of its orders, and the class of the application.
int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    const QStringList arguments(argv, argv + argc);
    const std::unique_ptr<QCoreApplication> application(arguments[3] == "QApplication"
                                                            ? new QApplication(argc, argv)
                                                            : new QCoreApplication(argc, argv));
    qInstallMessageHandler(printIfFatal);
    QGuiApplication::setQuitOnLastWindowClosed(false);
    QCoreApplication::setQuitLockEnabled(false);

    qtnode::Runtime node;
    QObject::connect(&node, &qtnode::Runtime::errorOccurred, [] {});
    const rlimit none{0, 0};
    setrlimit(RLIMIT_CORE, &none);
    printStackOn({SIGPROF, SIGALRM, SIGABRT});
    if (!QTNODE_IS_SANITIZED) {
        const rlimit memory{rlim_t(3) << 29, rlim_t(3) << 29};
        setrlimit(RLIMIT_DATA, &memory);
        printStackOn({SIGSEGV, SIGBUS, SIGFPE, SIGILL});
    }

    const QString modules =
        QString("[%1,%2,%3]")
            .arg(describe(qtnode_bindings_core::module), describe(qtnode_bindings_gui::module),
                 describe(qtnode_bindings_widgets::module));
    const auto monkey = node.import(arguments[1])
                            .call<qtnode::Object>("start", modules, arguments[2],
                                                  std::function<void(int)>(restartWatchdog));
    // A button's menu runs an event loop of its own, until it is closed.
    QTimer user;
    QObject::connect(&user, &QTimer::timeout, [] {
        if (QWidget *popup = QApplication::activePopupWidget();
            popup && QThread::currentThread()->loopLevel() > 0)
            popup->close();
    });
    user.start(20);
    // Not from a timer, since the monkey's own timers would hold that up.
    for (QString next; next != "end";) {
        next = monkey.call<QString>("step");
        if (next == "collect")
            node.collectGarbage();
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    // What the monkey has done to the application is not worth taking apart.
    _exit(0);
}
