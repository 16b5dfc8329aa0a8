pragma ComponentBehavior: Bound

import QtQuick

// 5, 10, 15 and so on around a circle, with `last` at the top.
Item {
    id: numerals

    required property int last
    required property real radius
    required property int size
    required property color color

    anchors.centerIn: parent

    Repeater {
        model: numerals.last / 5

        Text {
            required property int index
            readonly property int value: 5 * (index + 1)
            readonly property real angle: 2 * Math.PI * value / numerals.last

            x: numerals.radius * Math.sin(angle) - width / 2
            y: -numerals.radius * Math.cos(angle) - height / 2
            text: value
            color: numerals.color
            font.pixelSize: numerals.size
            font.hintingPreference: Font.PreferNoHinting
        }
    }
}
