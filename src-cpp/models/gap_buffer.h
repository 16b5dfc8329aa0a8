#pragma once

#include <algorithm>
#include <vector>

namespace qtnode::detail {

/// A sequence whose free space follows the last edit. A sweep of inserts or removes, such as
/// `assign` makes, then moves each item once rather than once for each edit.
template <typename T>
class GapBuffer
{
public:
    int size() const { return int(m_items.size()) - m_gapSize; }
    T &operator[](int index) { return m_items[index < m_gapStart ? index : index + m_gapSize]; }
    const T &operator[](int index) const { return const_cast<GapBuffer &>(*this)[index]; }

    void insert(int index, std::vector<T> items)
    {
        const auto count = int(items.size());
        if (m_items.empty()) {
            m_items = std::move(items);
            return;
        }
        if (count > m_gapSize) {
            moveGap(size());
            const int extra = std::max(count, size() / 2);
            m_items.resize(m_items.size() + extra);
            m_gapSize += extra;
        }
        moveGap(index);
        std::move(items.begin(), items.end(), m_items.begin() + index);
        m_gapStart += count;
        m_gapSize -= count;
    }

    std::vector<T> take(int index, int count)
    {
        moveGap(index);
        const auto first = std::make_move_iterator(m_items.begin() + index + m_gapSize);
        std::vector<T> items(first, first + count);
        m_gapSize += count;
        if (size() == 0)
            *this = {};
        return items;
    }

private:
    void moveGap(int index)
    {
        const auto at = [this](int i) { return m_items.begin() + i; };
        if (m_gapSize > 0 && index < m_gapStart)
            std::move_backward(at(index), at(m_gapStart), at(m_gapStart + m_gapSize));
        else if (m_gapSize > 0)
            std::move(at(m_gapStart + m_gapSize), at(index + m_gapSize), at(m_gapStart));
        m_gapStart = index;
    }

    std::vector<T> m_items;
    int m_gapStart = 0;
    int m_gapSize = 0;
};

} // namespace qtnode::detail
