import QtQuick
import QtQuick.Controls.Basic

// A round button, with its shortcut written under it.
AbstractButton {
    id: pusher

    required property string key
    required property color tint
    property string keyName: key

    implicitWidth: 76
    implicitHeight: 76
    opacity: enabled ? 1 : 0.35
    hoverEnabled: true
    // With focus, a button would take the space bar from Start.
    focusPolicy: Qt.NoFocus

    Theme { id: theme }

    Shortcut {
        sequence: pusher.key
        enabled: pusher.enabled
        autoRepeat: false
        onActivated: pusher.clicked()
    }

    background: Disc {
        radius: pusher.width / 2
        color: Qt.alpha(pusher.tint, pusher.down ? 0.36 : pusher.hovered ? 0.24 : 0.14)
        outline: Qt.alpha(pusher.tint, 0.7)
    }

    contentItem: Text {
        text: pusher.text
        color: pusher.tint
        font.pixelSize: 16
        horizontalAlignment: Text.AlignHCenter
        verticalAlignment: Text.AlignVCenter
    }

    Text {
        anchors { top: parent.bottom; topMargin: 6; horizontalCenter: parent.horizontalCenter }
        text: pusher.keyName
        color: theme.quietText
        font.pixelSize: 11
    }
}
