import QtQuick

// Made of rectangles, since the software renderer does not clip a Shape that scrolls out of view.
Item {
    id: icon

    required property bool isFolder
    required property color color

    width: 16
    height: 16

    Rectangle { visible: icon.isFolder; y: 1; width: 8; height: 6; radius: 2; color: Qt.darker(icon.color) }
    Rectangle { visible: icon.isFolder; y: 4; width: 16; height: 11; radius: 2; color: icon.color }

    Rectangle {
        visible: !icon.isFolder
        x: 2
        width: 12
        height: 16
        radius: 2
        color: Qt.alpha(icon.color, 0.15)
        border.color: icon.color

        Rectangle { x: 3; y: 6; width: 6; height: 1; color: icon.color }
        Rectangle { x: 3; y: 9; width: 6; height: 1; color: icon.color }
    }
}
