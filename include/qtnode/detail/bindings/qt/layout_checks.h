#pragma once

#include <qtnode/detail/bindings/qt/object_checks.h>

#include <QtWidgets/QLayout>
#include <QtWidgets/QWidget>

namespace qtnode::detail::bound::rules {

inline bool canAdopt(const QWidget &parent, const QWidget *child)
{
    return !child || child->parent() == &parent || (!isWithin(&parent, child) && !isPart(child));
}

/// A layout hears of a widget's end from their common parent. Until it has one, this tells it.
inline bool canAdopt(QLayout &layout, const QWidget *child)
{
    if (!child)
        return true;
    if (const QWidget *parent = layout.parentWidget())
        return canAdopt(*parent, child);
    if (isPart(child))
        return false;
    QObject::connect(child, &QObject::destroyed, &layout, [&layout, child] {
        if (layout.menuBar() == child)
            layout.setMenuBar(nullptr);
        if (!layout.parentWidget())
            layout.removeWidget(const_cast<QWidget *>(child));
    });
    return true;
}

/// Whether `test` holds for the item, or for one inside it.
template <typename Test>
bool hasItem(QLayoutItem &item, const Test &test)
{
    if (test(item))
        return true;
    const QLayout *layout = item.layout();
    for (int i = 0, count = layout ? layout->count() : 0; i < count; ++i) {
        QLayoutItem *inner = layout->itemAt(i);
        if (!inner)
            break;
        if (hasItem(*inner, test))
            return true;
    }
    return false;
}

inline bool holdsAncestorOf(QLayoutItem &item, const QWidget *widget)
{
    return widget && hasItem(item, [&](QLayoutItem &inner) {
               return inner.widget() && isWithin(widget, inner.widget());
           });
}

inline bool canNest(const QLayout &layout, QLayoutItem *item)
{
    if (const QLayout *inner = item->layout();
        inner && inner->parent() && inner->parent() != &layout)
        return false;
    return !hasItem(*item, [&](QLayoutItem &inner) { return inner.layout() == &layout; }) &&
           !holdsAncestorOf(*item, layout.parentWidget());
}

} // namespace qtnode::detail::bound::rules
