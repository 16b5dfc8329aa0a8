#include "form_loader.h"

#include <qtnode/widgets.h>

#include <QtGui/QAction>
#include <QtWidgets/QAbstractButton>
#include <QtWidgets/QApplication>
#include <QtWidgets/QMdiSubWindow>
#include <QtWidgets/QMenu>

namespace qtnode {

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
                   std::function<QObject *(QString, QWidget *, QStringList, detail::WidgetMaker)>(
                       detail::loadForm));
}

} // namespace qtnode
