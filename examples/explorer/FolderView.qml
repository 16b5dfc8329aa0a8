pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Files.Backend

TreeView {
    id: view

    required property Explorer explorer

    model: explorer.folders
    columnWidthProvider: () => Math.max(1, width)
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    onWidthChanged: forceLayout()

    ScrollBar.vertical: ScrollBar { minimumSize: 0.05 }

    Theme { id: theme }

    delegate: Rectangle {
        id: branch

        required property int row
        required property int depth
        required property bool expanded
        required property bool hasChildren
        // The fields of `Folder`, and the model's own role.
        required property string name
        required property string path
        required property bool loading

        implicitHeight: theme.rowHeight
        radius: 6
        color: path === view.explorer.path ? theme.selection : "transparent"

        MouseArea {
            anchors.fill: parent
            onClicked: mouse => mouse.x < icon.x ? view.toggleExpanded(branch.row)
                                                 : view.explorer.open(branch.path)
            onDoubleClicked: view.toggleExpanded(branch.row)
        }

        Text {
            anchors { right: icon.left; rightMargin: 7; verticalCenter: parent.verticalCenter }
            visible: branch.hasChildren
            text: branch.loading ? "…" : branch.expanded ? "▾" : "▸"
            color: theme.quietText
            font.pixelSize: 13
        }

        FileIcon {
            id: icon
            x: 24 + 16 * branch.depth
            anchors.verticalCenter: parent.verticalCenter
            isFolder: true
            color: theme.accent
        }

        Text {
            anchors { left: icon.right; right: parent.right; margins: 8; verticalCenter: parent.verticalCenter }
            text: branch.name
            textFormat: Text.PlainText
            maximumLineCount: 1
            elide: Text.ElideRight
            color: theme.text
            font.pixelSize: 13
        }
    }
}
