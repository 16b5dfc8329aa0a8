import QtQuick
import Files.Backend

Window {
    id: window

    property string startFolder: "."

    width: 920
    height: 600
    minimumWidth: 660
    minimumHeight: 300
    visible: true
    title: qsTr("Explorer")
    color: theme.panel
    Component.onCompleted: backend.start(startFolder)

    // The class in backend/explorer.ts.
    Explorer {
        id: backend
        objectName: "explorer"
    }

    Theme { id: theme }

    PathBar {
        id: bar
        anchors { left: parent.left; right: parent.right; top: parent.top; margins: 12 }
        explorer: backend
        onStepped: rows => files.moveSelection(rows)
    }

    FolderView {
        id: folders
        objectName: "folders"
        anchors { left: parent.left; leftMargin: 10; top: sheet.top; bottom: sheet.bottom }
        width: 220
        explorer: backend
    }

    Rectangle {
        id: sheet
        anchors { left: folders.right; right: parent.right; top: bar.bottom; bottom: status.top }
        anchors { margins: 12; bottomMargin: 0 }
        radius: 8
        color: theme.background
        border.color: theme.line

        Header {
            id: header
            objectName: "header"
            explorer: backend
            widths: files.widths
        }

        Rectangle { anchors.bottom: header.bottom; width: parent.width; height: 1; color: theme.line }

        FileView {
            id: files
            objectName: "files"
            anchors { fill: parent; margins: 1; topMargin: header.height; bottomMargin: 6 }
            explorer: backend
        }

        Text {
            objectName: "problem"
            anchors { fill: files; margins: 24 }
            text: backend.problem
            textFormat: Text.PlainText
            wrapMode: Text.Wrap
            color: theme.warning
            font.pixelSize: 15
            horizontalAlignment: Text.AlignHCenter
            verticalAlignment: Text.AlignVCenter
        }
    }

    Text {
        id: status
        objectName: "status"
        anchors { left: sheet.left; bottom: parent.bottom }
        padding: 9
        leftPadding: 16
        text: backend.status
        color: theme.quietText
        font.pixelSize: 12
    }
}
