#include <qtnode/widgets.h>

#include <QtCore/QDir>
#include <QtCore/QFile>
#include <QtGui/QAction>
#include <QtUiTools/QUiLoader>
#include <QtWidgets/QAbstractButton>
#include <QtWidgets/QApplication>
#include <QtWidgets/QMdiSubWindow>
#include <QtWidgets/QMenu>

namespace qtnode {
namespace {

QObject *loadForm(const QString &path, QWidget *parent)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(QStringLiteral("loadUi: cannot read %1: %2").arg(path, file.errorString()));
    QUiLoader loader;
    // Where the form's icons are.
    loader.setWorkingDirectory(QFileInfo(path).dir());
    if (QWidget *form = loader.load(&file, parent))
        return form;
    throw Error(
        QStringLiteral("loadUi: %1 is no Designer form: %2").arg(path, loader.errorString()));
}

} // namespace

void enableWidgets(Runtime &runtime)
{
    const auto *application = qobject_cast<QApplication *>(QCoreApplication::instance());
    if (!application || application->thread() != runtime.thread())
        throw Error(
            QStringLiteral("enableWidgets needs a QApplication, and a Runtime on its thread"));
    // Qt's widgets only declare these where their signals and slots name them.
    qRegisterMetaType<QAbstractButton *>();
    qRegisterMetaType<QAction *>();
    qRegisterMetaType<QMdiSubWindow *>();
    qRegisterMetaType<QMenu *>();
    qRegisterMetaType<QWidget *>();
    detail::expose(runtime, detail::Exposed::FormLoader, {}, QWidget::staticMetaObject,
                   std::function<QObject *(QString, QWidget *)>(loadForm));
}

} // namespace qtnode
