import QtQuick
import QtQuick.Shapes

// A ring of marks that point inwards from `radius`.
Shape {
    id: ticks

    required property int count
    required property real radius
    required property real length
    property alias thickness: path.strokeWidth
    property alias color: path.strokeColor

    function mark(index: int): string {
        const angle = 2 * Math.PI * index / count;
        const at = r => `${width / 2 + r * Math.sin(angle)} ${height / 2 - r * Math.cos(angle)}`;
        return `M${at(radius)} L${at(radius - length)}`;
    }

    anchors.centerIn: parent
    width: 2 * radius + 2
    height: width

    ShapePath {
        id: path
        capStyle: ShapePath.FlatCap
        fillColor: "transparent"

        PathSvg {
            path: [...Array(ticks.count).keys()].map(index => ticks.mark(index)).join(" ")
        }
    }
}
