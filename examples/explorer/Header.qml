pragma ComponentBehavior: Bound

import QtQuick
import Files.Backend

// The columns' titles. A click sorts.
Row {
    id: header

    required property Explorer explorer
    required property var widths

    Theme { id: theme }

    Repeater {
        model: header.explorer.files.columnCount()

        Text {
            id: title

            required property int index
            readonly property bool sorts: index === header.explorer.sortColumn
            readonly property string arrow: header.explorer.descending ? " ▾" : " ▴"

            width: header.widths[index]
            height: 34
            leftPadding: 16
            rightPadding: 20
            text: header.explorer.files.headerData(index, Qt.Horizontal) + (sorts ? arrow : "")
            color: sorts ? theme.accent : theme.quietText
            font { pixelSize: 12; bold: true }
            horizontalAlignment: index === 0 ? Text.AlignLeft : Text.AlignRight
            verticalAlignment: Text.AlignVCenter

            MouseArea {
                anchors.fill: parent
                onPressed: header.explorer.sortBy(title.index)
            }
        }
    }
}
