import QtQuick
import Files.Backend

Rectangle {
    id: cell

    required property Explorer explorer
    required property int row
    required property int column
    // The column's text, and two fields of `Entry`.
    required property string display
    required property string name
    required property string kind

    readonly property bool isSelected: name === explorer.selected
    readonly property bool isFaulty: kind === "broken" || kind === "unreadable"

    implicitHeight: theme.rowHeight
    color: isSelected ? theme.selection : row % 2 ? theme.stripe : theme.background

    Theme { id: theme }

    FileIcon {
        visible: cell.column === 0
        x: 16
        anchors.verticalCenter: parent.verticalCenter
        isFolder: cell.kind === "folder"
        color: isFolder ? theme.accent : cell.isFaulty ? theme.warning : theme.quietText
    }

    Text {
        anchors { fill: parent; leftMargin: cell.column === 0 ? 42 : 0; rightMargin: 20 }
        text: cell.display
        // A file's name may look like markup.
        textFormat: Text.PlainText
        maximumLineCount: 1
        elide: Text.ElideRight
        color: cell.column === 0 || cell.isSelected ? theme.text : theme.quietText
        font.pixelSize: 13
        horizontalAlignment: cell.column === 0 ? Text.AlignLeft : Text.AlignRight
        verticalAlignment: Text.AlignVCenter
    }

    MouseArea {
        anchors.fill: parent
        onPressed: cell.explorer.selected = cell.name
        onDoubleClicked: cell.explorer.openSelected()
    }
}
