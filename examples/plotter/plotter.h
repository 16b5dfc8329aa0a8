#pragma once

#include "curve.h"
#include "plot_settings.h"

#include <QWidget>

/// Draws curves on a grid. The wheel zooms, and dragging scrolls.
class Plotter : public QWidget
{
    Q_OBJECT

public:
    explicit Plotter(QWidget *parent = nullptr);
    ~Plotter() override;

    PlotSettings settings() const { return m_settings; }
    /// Ignores settings that are not valid.
    void setSettings(const PlotSettings &settings);

    int curveCount() const { return int(m_curves.size()); }
    Curve *curve(int index) const { return m_curves.at(index); }
    /// The plotter becomes the owner of `curve`.
    void addCurve(Curve *curve);
    /// The caller becomes the owner of the result.
    Curve *takeCurve(int index);

    /// The pixels inside the axes.
    QRectF plotArea() const;
    QPointF toPixel(QPointF point) const;
    QPointF toPoint(QPointF pixel) const;

Q_SIGNALS:
    void settingsChanged(const PlotSettings &settings);

protected:
    virtual QString tickLabel(Qt::Orientation axis, double value) const;
    /// Paints over the curves. By default, it draws the legend.
    virtual void drawOverlay(QPainter &painter);

    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    void drawGrid(QPainter &painter) const;
    void drawCurve(QPainter &painter, const Curve &curve) const;

    PlotSettings m_settings;
    QList<Curve *> m_curves;
    QPointF m_grabbed;
};
