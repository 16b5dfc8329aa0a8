#pragma once

#include <QtCore/QMargins>

#include <climits>

namespace qtnode::detail::bound::rules {

inline bool isIn(qint64 index, qint64 size)
{
    return index >= 0 && index < size;
}

/// Whether Qt can allocate, or loop, that many times.
inline bool isModest(qint64 count)
{
    return qAbs(count) <= (1 << 24);
}

/// Whether there is a number from `lowest` to below `highest`. If both are the same argument,
/// it is from 0.
template <typename Lowest, typename Highest>
bool isAbove(const Lowest &lowest, const Highest &highest)
{
    const bool isAlone = static_cast<const void *>(&lowest) == &highest;
    return highest > (isAlone ? Highest(0) : Highest(lowest));
}

inline bool divides(const QMargins &margins, int divisor)
{
    const int least =
        qMin(qMin(margins.left(), margins.right()), qMin(margins.top(), margins.bottom()));
    return divisor != 0 && (divisor != -1 || least != INT_MIN);
}

} // namespace qtnode::detail::bound::rules
