import QtQuick

// The time in figures, above the last lap.
Column {
    id: readout

    required property string time
    required property string lapLabel
    required property string lapTime
    required property int lapNumber

    Theme { id: theme }

    Text {
        objectName: "time"
        anchors.horizontalCenter: parent.horizontalCenter
        text: readout.time
        color: theme.text
        font.pixelSize: 52
    }

    Row {
        anchors.horizontalCenter: parent.horizontalCenter
        spacing: 12

        Text {
            objectName: "lapLabel"
            text: readout.lapLabel
            color: theme.quietText
            font.pixelSize: 18
        }
        Text {
            objectName: "lapTime"
            text: readout.lapTime
            color: readout.lapNumber > 0 ? theme.lap : theme.quietText
            font.pixelSize: 18
        }
    }
}
