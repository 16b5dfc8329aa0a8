#pragma once

#include <qtnode/detail/bindings/thunks.h>

#include <QtCore/QList>

/// The members that scripts get of the QList that a class is derived from.
#define QTNODE_LIST_EXTRAS(List, Item)                                                             \
    static qsizetype size(const List &self)                                                        \
    {                                                                                              \
        return self.size();                                                                        \
    }                                                                                              \
    static qsizetype count(const List &self)                                                       \
    {                                                                                              \
        return self.size();                                                                        \
    }                                                                                              \
    static bool isEmpty(const List &self)                                                          \
    {                                                                                              \
        return self.isEmpty();                                                                     \
    }                                                                                              \
    static Item at(const List &self, qsizetype index)                                              \
    {                                                                                              \
        return self.at(placeIn(self, index));                                                      \
    }                                                                                              \
    static void append(List &self, const Item &item)                                               \
    {                                                                                              \
        self.append(item);                                                                         \
    }                                                                                              \
    static void removeAt(List &self, qsizetype index)                                              \
    {                                                                                              \
        self.removeAt(placeIn(self, index));                                                       \
    }                                                                                              \
    static void clear(List &self)                                                                  \
    {                                                                                              \
        self.clear();                                                                              \
    }                                                                                              \
    static QList<Item> toList(const List &self)                                                    \
    {                                                                                              \
        return self;                                                                               \
    }

namespace qtnode::detail::bound::extras {

template <typename Item>
qsizetype placeIn(const QList<Item> &list, qsizetype index)
{
    if (index < 0 || index >= list.size())
        refuse("the index is out of range");
    return index;
}

} // namespace qtnode::detail::bound::extras
