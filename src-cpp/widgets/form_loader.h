#pragma once

#include <QtCore/QStringList>

#include <functional>

class QObject;
class QWidget;

namespace qtnode::detail {

/// Has a script make the widget of a promoted class. Throws Error.
using WidgetMaker = std::function<QWidget *(QString className, QWidget *parent)>;

/// Makes the widgets of a Designer form, those of `promoted` through `make`. Throws Error, and then
/// leaves none of them.
QObject *loadForm(const QString &path, QWidget *parent, const QStringList &promoted,
                  const WidgetMaker &make);

} // namespace qtnode::detail
