#pragma once

#include <QtWidgets/QStyleOption>

namespace qtnode::detail::bound::rules {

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
