#pragma once

#include <qtnode/detail/bindings/guard.h>

#include <QtWidgets/QGraphicsItem>
#include <QtWidgets/QGraphicsLayout>
#include <QtWidgets/QGraphicsWidget>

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
    return items.size() < 2 || !items.contains(common);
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
