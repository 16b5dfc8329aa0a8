#include "plot_settings.h"

#include <cmath>

namespace {

bool isRange(double min, double max)
{
    return std::isfinite(max - min) && max - min > 1e-9 * (1 + std::abs(min));
}

/// 1, 2 or 5 times a power of ten, for at most ten steps.
double stepFor(double span)
{
    const double power = std::pow(10, std::floor(std::log10(span / 10)));
    for (const int multiple : {1, 2, 5}) {
        if (span <= 10 * multiple * power)
            return multiple * power;
    }
    return 10 * power;
}

} // namespace

PlotSettings::PlotSettings(double minX, double maxX, double minY, double maxY)
    : minX(minX), maxX(maxX), minY(minY), maxY(maxY)
{
}

bool PlotSettings::isValid() const
{
    return isRange(minX, maxX) && isRange(minY, maxY);
}

void PlotSettings::scroll(double dx, double dy)
{
    *this = {minX + dx, maxX + dx, minY + dy, maxY + dy};
}

PlotSettings PlotSettings::zoomed(double factor, QPointF fixed) const
{
    const auto towards = [&](double centre, double edge) {
        return centre + (edge - centre) / factor;
    };
    return {towards(fixed.x(), minX), towards(fixed.x(), maxX), towards(fixed.y(), minY),
            towards(fixed.y(), maxY)};
}

QList<double> PlotSettings::ticks(Qt::Orientation axis) const
{
    if (!isValid())
        return {};
    const double min = axis == Qt::Horizontal ? minX : minY;
    const double max = axis == Qt::Horizontal ? maxX : maxY;
    const double step = stepFor(max - min);
    QList<double> values;
    for (auto count = qint64(std::ceil(min / step)); count * step <= max; ++count)
        values.append(count * step);
    return values;
}

bool PlotSettings::operator==(const PlotSettings &other) const
{
    return minX == other.minX && maxX == other.maxX && minY == other.minY && maxY == other.maxY;
}
