import QtQuick
import QtQuick.Shapes

// A circle in the middle of its parent. The software renderer would blur a scaled Rectangle.
Shape {
    id: disc

    required property real radius
    property alias color: path.fillColor
    property alias gradient: path.fillGradient
    property alias outline: path.strokeColor

    anchors.centerIn: parent
    anchors.alignWhenCentered: false
    width: 2 * radius
    height: width

    ShapePath {
        id: path
        strokeColor: "transparent"

        PathAngleArc {
            centerX: disc.radius
            centerY: disc.radius
            // Keeps the outline inside the item, which is all that gets repainted.
            radiusX: disc.radius - 1
            radiusY: radiusX
            sweepAngle: 360
        }
    }
}
