import QtQuick
import QtQuick.Shapes

// A line drawing, 16 pixels square.
Shape {
    property alias outline: svg.path
    property alias color: path.strokeColor
    property alias fill: path.fillColor

    width: 16
    height: 16

    ShapePath {
        id: path
        fillColor: "transparent"
        strokeWidth: 1.3
        capStyle: ShapePath.RoundCap
        joinStyle: ShapePath.RoundJoin

        PathSvg { id: svg }
    }
}
