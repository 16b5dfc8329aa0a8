import QtQuick
import QtQuick.Shapes

// A tapered hand that turns about the middle of its parent.
Item {
    id: hand

    required property real length
    required property real tail
    required property real thickness
    required property color color

    anchors.centerIn: parent
    width: 24
    height: 2 * length

    // Only the way back to zero is animated. Anything else would lag behind the read-out.
    Behavior on rotation {
        id: flyBack
        enabled: flyBack.targetValue === 0

        NumberAnimation {
            duration: 600
            easing.type: Easing.InOutCubic
        }
    }

    Shape {
        anchors.fill: parent

        ShapePath {
            fillColor: hand.color
            strokeColor: "transparent"
            startX: hand.width / 2 - 0.5

            PathLine { relativeX: 1; y: 0 }
            PathLine { x: (hand.width + hand.thickness) / 2; y: hand.length + hand.tail }
            PathArc { relativeX: -hand.thickness; relativeY: 0; radiusX: 1; radiusY: 1 }
            PathLine { x: hand.width / 2 - 0.5; y: 0 }
        }
    }

    Disc {
        radius: hand.thickness + 2
        color: hand.color
    }
}
