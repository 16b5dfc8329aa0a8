#pragma once

#include <QList>
#include <QPointF>

/// The part of the plane that a Plotter shows.
struct PlotSettings
{
    PlotSettings() = default;
    PlotSettings(double minX, double maxX, double minY, double maxY);

    double spanX() const { return maxX - minX; }
    double spanY() const { return maxY - minY; }
    /// Whether both spans are positive, and wide enough to be divided into ticks.
    bool isValid() const;

    void scroll(double dx, double dy);
    /// A factor above 1 shows less. `fixed` stays where it is.
    PlotSettings zoomed(double factor, QPointF fixed) const;
    /// Round values within the range of an axis.
    QList<double> ticks(Qt::Orientation axis) const;

    bool operator==(const PlotSettings &other) const;

    double minX = 0;
    double maxX = 10;
    double minY = -1;
    double maxY = 1;
};
