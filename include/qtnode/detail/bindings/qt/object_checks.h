#pragma once

#include <qtnode/detail/bindings/callbacks.h>

#include <QtCore/QAbstractEventDispatcher>
#include <QtCore/QCoreApplication>
#include <QtCore/QSet>

#include <algorithm>

namespace qtnode::detail::bound::rules {

/// Whether giving `child` that parent would make a ring. It is for QObjects, and for items.
template <typename Parent, typename Child>
bool isWithin(const Parent *parent, const Child *child)
{
    decltype(parent->parent()) const start = const_cast<Parent *>(parent);
    for (const auto *at = start; at; at = at->parent()) {
        if (at == child)
            return true;
    }
    return false;
}

template <typename Item>
bool isWithinAny(const Item *parent, const QList<Item *> &children)
{
    return std::any_of(children.begin(), children.end(),
                       [&](const Item *child) { return isWithin(parent, child); });
}

inline bool isOfClass(const QObject *object, const QMetaObject *type)
{
    return !type || object->metaObject()->inherits(type);
}

inline bool inheritsAny(const QObject &object, std::initializer_list<const char *> classNames)
{
    return std::any_of(classNames.begin(), classNames.end(),
                       [&](const char *name) { return object.inherits(name); });
}

/// Whether Qt keeps a bare pointer to the object, and would not notice that it is deleted or moved.
inline bool isPart(const QObject *object)
{
    if (!object->isWidgetType() &&
        inheritsAny(*object,
                    {"QCoreApplication", "QThread", "QThreadPool", "QAbstractEventDispatcher",
                     "QClipboard", "QInputDevice", "QInputMethod", "QScreen", "QStyleHints",
                     "QTextObject", "QAbstractTextDocumentLayout", "QWidgetTextControl",
                     "QWidgetLineControl", "QOpenGLContextGroup", "QSessionManager", "QScroller"}))
        return true;
    if (object->inherits("QWidgetWindow"))
        return true;
    const QObject *parent = object->parent();
    if (!parent)
        return false;
    const bool isQtMade = !dynamic_cast<const Shell *>(object);
    if (object->objectName().startsWith(QLatin1String("qt_")))
        return true;
    if (object->inherits("QLayout"))
        return isQtMade &&
               inheritsAny(*parent, {"QMainWindow", "QToolBar", "QDockWidget", "QStackedWidget",
                                     "QStatusBar", "QToolBox", "QDialogButtonBox", "QMessageBox",
                                     "QCalendarWidget", "QMdiSubWindow", "QWizard"});
    if (object->inherits("QAbstractItemModel"))
        return inheritsAny(*parent, {"QListWidget", "QTableWidget", "QTreeWidget", "QCompleter"}) &&
               isQtMade;
    static constexpr std::pair<const char *, const char *> parts[] = {
        {"QAbstractItemView", "QHeaderView"},
        {"QAbstractSpinBox", "QLineEdit"},
        {"QComboBox", "QLineEdit"},
        {"QComboBoxPrivateContainer", "QWidget"},
        {"QCoreApplication", "QStyle"},
        {"QProxyStyle", "QStyle"},
        {"QSplitter", "QSplitterHandle"},
        {"QTabWidget", "QTabBar"},
        {"QWidgetTextControl", "QTextDocument"},
    };
    for (const auto &[whole, part] : parts) {
        if (object->inherits(part) && parent->inherits(whole))
            return true;
    }
    if (object->inherits("QScrollBar") && parent->objectName().endsWith(QLatin1String("container")))
        return true;
    return isQtMade && object->isWidgetType() &&
           inheritsAny(*parent, {"QCalendarWidget", "QColorDialog", "QComboBox", "QFileDialog",
                                 "QFontDialog", "QKeySequenceEdit", "QLineEdit", "QTabBar"});
}

/// For QObject::setParent, which cannot move a widget, a window or a widget's layout.
inline bool takesAsParent(const QObject &object, const QObject *parent)
{
    if (object.isWidgetType() || object.isWindowType())
        return false;
    if (!object.inherits("QLayout"))
        return true;
    return !parent && !(object.parent() && object.parent()->isWidgetType());
}

/// Unlike its own timers, a QBasicTimer would go on sending events to an object that has gone.
inline bool endTimersWith(QObject *receiver)
{
    // Never destroyed, since an object may outlive its thread's variables.
    thread_local auto *const known = new QSet<const QObject *>;
    if (known->contains(receiver))
        return true;
    known->insert(receiver);
    QObject::connect(receiver, &QObject::destroyed, [receiver] {
        known->remove(receiver);
        if (auto *dispatcher = QAbstractEventDispatcher::instance())
            dispatcher->unregisterTimers(receiver);
    });
    return true;
}

} // namespace qtnode::detail::bound::rules
