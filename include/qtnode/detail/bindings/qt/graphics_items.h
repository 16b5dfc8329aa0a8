#pragma once

#include <qtnode/detail/bindings/guard.h>

#include <QtCore/QSet>
#include <QtWidgets/QGraphicsAnchorLayout>
#include <QtWidgets/QGraphicsGridLayout>
#include <QtWidgets/QGraphicsItem>
#include <QtWidgets/QGraphicsLinearLayout>
#include <QtWidgets/QGraphicsWidget>

#include <algorithm>
#include <memory>

namespace qtnode::detail::bound::rules {

/// Stands among an item's data, and so ends with the item.
struct ItemLife
{
    std::shared_ptr<bool> token;
};

inline Guard *watchItem(QGraphicsItem *item)
{
    class LifeGuard final : public Guard
    {
    public:
        explicit LifeGuard(const ItemLife &life) : m_token(life.token) {}

        bool isAlive() const override { return !m_token.expired(); }
        const char *whyGone() const override { return "has been deleted"; }
        bool followsObject() const override { return true; }

    private:
        std::weak_ptr<bool> m_token;
    };
    constexpr int key = -0x71746e6f;
    if (!item->data(key).isValid())
        item->setData(key, QVariant::fromValue(ItemLife{std::make_shared<bool>()}));
    return new LifeGuard(item->data(key).value<ItemLife>());
}

inline bool isWithinItem(const QGraphicsItem *parent, const QGraphicsItem *child)
{
    return parent == child || child->isAncestorOf(parent);
}

/// Qt puts the group under the items' common ancestor, which must not be one of them.
inline bool canGroup(const QList<QGraphicsItem *> &items)
{
    const QGraphicsItem *common = items.value(0);
    for (const QGraphicsItem *item : items)
        common = common ? common->commonAncestorItem(item) : nullptr;
    const bool hasRepeats = QSet<QGraphicsItem *>(items.begin(), items.end()).size() < items.size();
    return items.size() < 2 || (!hasRepeats && !items.contains(common));
}

inline bool areInNoOther(const QList<QGraphicsItem *> &items, const QGraphicsScene *scene)
{
    return !scene || std::all_of(items.begin(), items.end(), [&](const QGraphicsItem *item) {
        return !item->scene() || item->scene() == scene;
    });
}

inline bool isOfQt(const QGraphicsLayout &layout)
{
    return dynamic_cast<const QGraphicsLinearLayout *>(&layout) ||
           dynamic_cast<const QGraphicsGridLayout *>(&layout) ||
           dynamic_cast<const QGraphicsAnchorLayout *>(&layout);
}

inline bool holdsAncestorOf(const QGraphicsLayoutItem &item, const QGraphicsItem *widget)
{
    if (!item.isLayout())
        return widget && item.graphicsItem() && isWithinItem(widget, item.graphicsItem());
    const auto &layout = static_cast<const QGraphicsLayout &>(item);
    for (int i = 0; i < layout.count(); ++i) {
        if (const QGraphicsLayoutItem *inner = layout.itemAt(i);
            inner && holdsAncestorOf(*inner, widget))
            return true;
    }
    return false;
}

inline bool canNest(const QGraphicsLayout &layout, const QGraphicsLayoutItem *item)
{
    const QGraphicsLayoutItem *top = &layout;
    while (top != item && top->isLayout() && top->parentLayoutItem())
        top = top->parentLayoutItem();
    const QGraphicsLayoutItem *parent = item->parentLayoutItem();
    return top != item && !(item->isLayout() && parent && !parent->isLayout()) &&
           !holdsAncestorOf(*item, top->graphicsItem());
}

/// A layout's destructor does not tell its widget.
inline void deleteLayout(QGraphicsLayout *layout)
{
    auto *widget = dynamic_cast<QGraphicsWidget *>(layout->parentLayoutItem());
    if (widget && widget->layout() == layout)
        widget->setLayout(nullptr);
    else
        delete layout;
}

} // namespace qtnode::detail::bound::rules
