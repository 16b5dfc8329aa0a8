#pragma once

// What src-ts/bindings/rules/widgets.ts names. core.h explains the extras.

#include <qtnode/detail/bindings/qt/gui.h>

#include <QtWidgets/QGraphicsItem>
#include <QtWidgets/QListWidget>
#include <QtWidgets/QMenu>
#include <QtWidgets/QStyleOption>
#include <QtWidgets/QTableWidget>
#include <QtWidgets/QTreeWidget>

namespace qtnode::detail::bound::rules {

template <typename View, typename Item, typename IsHeader>
Guard *watchItemOf(View *view, Item *item, const IsHeader &isHeader)
{
    if (!view)
        return nullptr;
    if (isHeader(*view))
        return whileIn(view, isHeader);
    return whileIn(view,
                   [item, index = QPersistentModelIndex(view->indexFromItem(item))](View &owner) {
                       return index.isValid() && owner.itemFromIndex(index) == item;
                   });
}

inline Guard *watchItem(QListWidgetItem *item)
{
    return watchItemOf(item->listWidget(), item, [](QListWidget &) { return false; });
}

inline Guard *watchItem(QTreeWidgetItem *item)
{
    return watchItemOf(item->treeWidget(), item, [item](QTreeWidget &tree) {
        return tree.headerItem() == item || tree.invisibleRootItem() == item;
    });
}

inline Guard *watchItem(QTableWidgetItem *item)
{
    const bool isCell = item->tableWidget() && item->row() >= 0;
    return watchItemOf(item->tableWidget(), item, [item, isCell](QTableWidget &table) {
        bool isThere = false;
        for (int i = 0; !isCell && !isThere && i < qMax(table.columnCount(), table.rowCount()); ++i)
            isThere = table.horizontalHeaderItem(i) == item || table.verticalHeaderItem(i) == item;
        return isThere;
    });
}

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

/// Style options tell their class by a number.
inline const char *classOfOption(const QStyleOption &option)
{
    static constexpr std::pair<int, const char *> names[] = {
        {QStyleOption::SO_Button, "QStyleOptionButton"},
        {QStyleOption::SO_ComboBox, "QStyleOptionComboBox"},
        {QStyleOption::SO_DockWidget, "QStyleOptionDockWidget"},
        {QStyleOption::SO_FocusRect, "QStyleOptionFocusRect"},
        {QStyleOption::SO_Frame, "QStyleOptionFrame"},
        {QStyleOption::SO_GraphicsItem, "QStyleOptionGraphicsItem"},
        {QStyleOption::SO_GroupBox, "QStyleOptionGroupBox"},
        {QStyleOption::SO_Header, "QStyleOptionHeader"},
        {QStyleOption::SO_MenuItem, "QStyleOptionMenuItem"},
        {QStyleOption::SO_ProgressBar, "QStyleOptionProgressBar"},
        {QStyleOption::SO_Slider, "QStyleOptionSlider"},
        {QStyleOption::SO_SpinBox, "QStyleOptionSpinBox"},
        {QStyleOption::SO_Tab, "QStyleOptionTab"},
        {QStyleOption::SO_ToolBar, "QStyleOptionToolBar"},
        {QStyleOption::SO_ToolButton, "QStyleOptionToolButton"},
        {QStyleOption::SO_ViewItem, "QStyleOptionViewItem"},
    };
    for (const auto &[type, name] : names) {
        if (option.type == type)
            return name;
    }
    return nullptr;
}

} // namespace qtnode::detail::bound::rules

namespace qtnode::detail::bound::extras {

struct QWidgetExtras
{
    static QAction *addAction(QWidget &self, const QString &text,
                              const std::function<void()> &triggered)
    {
        QAction *action = self.addAction(text);
        QObject::connect(action, &QAction::triggered, action, triggered);
        return action;
    }
};

} // namespace qtnode::detail::bound::extras
