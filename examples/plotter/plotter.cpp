#include "plotter.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace {

constexpr QColor background(0x12, 0x17, 0x22);
constexpr QColor gridColor(0x23, 0x2b, 0x3b);
constexpr QColor axisColor(0x4a, 0x56, 0x6e);
constexpr QColor textColor(0x9a, 0xa7, 0xbd);

QPen penFor(const Curve &curve)
{
    return {curve.color, curve.style == Qt::SolidLine ? 2.2 : 1.2, curve.style, Qt::RoundCap,
            Qt::RoundJoin};
}

} // namespace

Plotter::Plotter(QWidget *parent) : QWidget(parent)
{
    setMinimumSize(320, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

Plotter::~Plotter()
{
    qDeleteAll(m_curves);
}

void Plotter::setSettings(const PlotSettings &settings)
{
    if (!settings.isValid() || settings == m_settings)
        return;
    m_settings = settings;
    update();
    Q_EMIT settingsChanged(m_settings);
}

void Plotter::addCurve(Curve *curve)
{
    m_curves.append(curve);
    update();
}

Curve *Plotter::takeCurve(int index)
{
    update();
    return m_curves.takeAt(index);
}

QRectF Plotter::plotArea() const
{
    return QRectF(rect()).adjusted(72, 48, -28, -40);
}

QPointF Plotter::toPixel(QPointF point) const
{
    const QRectF area = plotArea();
    return {area.left() + (point.x() - m_settings.minX) / m_settings.spanX() * area.width(),
            area.bottom() - (point.y() - m_settings.minY) / m_settings.spanY() * area.height()};
}

QPointF Plotter::toPoint(QPointF pixel) const
{
    const QRectF area = plotArea();
    return {m_settings.minX + (pixel.x() - area.left()) / area.width() * m_settings.spanX(),
            m_settings.minY + (area.bottom() - pixel.y()) / area.height() * m_settings.spanY()};
}

QString Plotter::tickLabel(Qt::Orientation /*axis*/, double value) const
{
    return QString::number(value);
}

void Plotter::drawOverlay(QPainter &painter)
{
    QPointF at(plotArea().left(), 24);
    for (const Curve *curve : std::as_const(m_curves)) {
        painter.setPen(penFor(*curve));
        painter.drawLine(at, at + QPointF(20, 0));
        painter.setPen(textColor);
        painter.drawText(at + QPointF(28, fontMetrics().capHeight() / 2.0), curve->name);
        at.rx() += fontMetrics().horizontalAdvance(curve->name) + 52;
    }
}

void Plotter::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), background);
    drawGrid(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(plotArea());
    for (int index = 0; index < curveCount(); ++index)
        drawCurve(painter, *curve(index));
    painter.setClipping(false);
    drawOverlay(painter);
}

void Plotter::wheelEvent(QWheelEvent *event)
{
    const double factor = std::pow(1.2, event->angleDelta().y() / 120.0);
    setSettings(m_settings.zoomed(factor, toPoint(event->position())));
}

void Plotter::mousePressEvent(QMouseEvent *event)
{
    m_grabbed = toPoint(event->position());
}

void Plotter::mouseMoveEvent(QMouseEvent *event)
{
    if (!event->buttons().testFlag(Qt::LeftButton))
        return;
    const QPointF shift = m_grabbed - toPoint(event->position());
    PlotSettings moved = m_settings;
    moved.scroll(shift.x(), shift.y());
    setSettings(moved);
}

void Plotter::drawGrid(QPainter &painter) const
{
    const QRectF area = plotArea();
    for (const double value : m_settings.ticks(Qt::Horizontal)) {
        const double x = toPixel({value, 0}).x();
        painter.setPen(value == 0 ? axisColor : gridColor);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.setPen(textColor);
        painter.drawText(QRectF(x - 50, area.bottom() + 8, 100, 20), Qt::AlignCenter,
                         tickLabel(Qt::Horizontal, value));
    }
    for (const double value : m_settings.ticks(Qt::Vertical)) {
        const double y = toPixel({0, value}).y();
        painter.setPen(value == 0 ? axisColor : gridColor);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(textColor);
        painter.drawText(QRectF(0, y - 10, area.left() - 10, 20), Qt::AlignRight | Qt::AlignVCenter,
                         tickLabel(Qt::Vertical, value));
    }
}

void Plotter::drawCurve(QPainter &painter, const Curve &curve) const
{
    const QRectF area = plotArea();
    QPainterPath path;
    bool isAfterGap = true;
    for (int column = int(area.left()); column <= area.right(); ++column) {
        const double x = toPoint(QPointF(column, 0)).x();
        const double y = toPixel({x, curve.valueAt(x)}).y();
        // Dashing a line that runs far outside the widget would take very long.
        const QPointF pixel(column, qBound<double>(-height(), y, 2 * height()));
        if (std::isfinite(y))
            isAfterGap ? path.moveTo(pixel) : path.lineTo(pixel);
        isAfterGap = !std::isfinite(y);
    }
    painter.strokePath(path, penFor(curve));
}
