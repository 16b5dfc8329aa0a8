pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Files.Backend

TableView {
    id: view

    required property Explorer explorer
    readonly property var widths: [Math.max(120, width - 280), 110, 170]
    // Other rows, or another order, are shown from the top.
    readonly property string subject:
        `${explorer.path} ${explorer.search} ${explorer.sortColumn} ${explorer.descending}`

    function moveSelection(step: int) {
        const top = originY + explorer.moveSelection(step) * theme.rowHeight;
        if (top >= originY)
            contentY = Math.min(top, Math.max(contentY, top + theme.rowHeight - height));
    }

    // Keeps the same files in view when rows come or go above them.
    function makeUpFor(first: int, count: int) {
        const top = originY + first * theme.rowHeight;
        if (top < contentY)
            contentY = Math.max(top, contentY + count * theme.rowHeight);
    }

    model: explorer.files
    delegate: FileCell { explorer: view.explorer }
    columnWidthProvider: column => widths[column]
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    onWidthsChanged: forceLayout()
    onSubjectChanged: contentY = originY

    ScrollBar.vertical: ScrollBar { minimumSize: 0.05 }

    Theme { id: theme }

    Connections {
        target: view.explorer.files

        function onRowsInserted(parent, first, last) { view.makeUpFor(first, last - first + 1); }
        function onRowsRemoved(parent, first, last) { view.makeUpFor(first, first - last - 1); }
    }
}
