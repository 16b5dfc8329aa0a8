#pragma once

#include <QColor>
#include <QString>

/// A function of x for a Plotter to draw.
class Curve
{
public:
    Curve(QString name, QColor color) : name(std::move(name)), color(color) {}
    virtual ~Curve() = default;

    /// The line has a gap where this is not finite.
    virtual double valueAt(double x) const = 0;

    QString name;
    QColor color;
    Qt::PenStyle style = Qt::SolidLine;
};
