import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Files.Backend

// The way up, the current path and the search field, which always has the keyboard.
RowLayout {
    id: bar

    required property Explorer explorer

    signal stepped(int rows)

    spacing: 14

    Theme { id: theme }

    Button {
        id: up
        objectName: "up"
        focusPolicy: Qt.NoFocus
        opacity: enabled ? 1 : 0.35
        Accessible.name: qsTr("Up")

        action: Action {
            shortcut: "Alt+Up"
            enabled: bar.explorer.canGoUp
            onTriggered: bar.explorer.open("..")
        }
        background: Rectangle {
            implicitWidth: 32
            implicitHeight: 32
            radius: 8
            color: up.down ? theme.selection : theme.line

            Glyph { anchors.centerIn: parent; outline: "M8 14V2 M3 7L8 2L13 7"; color: theme.text }
        }
    }

    Text {
        Layout.fillWidth: true
        text: bar.explorer.path
        textFormat: Text.PlainText
        elide: Text.ElideLeft
        color: theme.text
        font.pixelSize: 15
    }

    TextField {
        objectName: "search"
        focus: true
        leftPadding: 34
        text: bar.explorer.search
        placeholderText: qsTr("Type to search")
        placeholderTextColor: theme.quietText
        color: theme.text
        font.pixelSize: 13
        onTextEdited: bar.explorer.search = text
        onAccepted: bar.explorer.openSelected()
        Keys.onEscapePressed: bar.explorer.search = ""
        Keys.onUpPressed: bar.stepped(-1)
        Keys.onDownPressed: bar.stepped(1)

        background: Rectangle {
            implicitWidth: 230
            implicitHeight: 32
            radius: 8
            color: theme.background
            border.color: theme.line

            Glyph {
                x: 10
                y: 8
                outline: "M2 7A5 5 0 1 0 12 7A5 5 0 1 0 2 7 M11 11L14 14"
                color: theme.quietText
            }
        }
    }
}
