import QtQuick
import Watch.Backend

Window {
    id: window

    width: 480
    height: 720
    minimumWidth: 240
    minimumHeight: 360
    visible: true
    title: qsTr("Chronometer")
    color: theme.background

    // The class in stopwatch.ts.
    Stopwatch {
        id: stopwatch
        objectName: "stopwatch"
    }

    Theme {
        id: theme
    }

    // Laid out at one size, then scaled to fit.
    Item {
        anchors.centerIn: parent
        width: 480
        height: 720
        scale: Math.min(window.width / width, window.height / height)

        Face {
            anchors.horizontalCenter: parent.horizontalCenter
            y: 62
            secondAngle: stopwatch.secondAngle
            minuteAngle: stopwatch.minuteAngle
            lapAngle: stopwatch.lapAngle
        }

        Readout {
            anchors.horizontalCenter: parent.horizontalCenter
            y: 496
            time: stopwatch.timeText
            lapLabel: stopwatch.lapLabel
            lapTime: stopwatch.lapText
            lapNumber: stopwatch.lapNumber
        }

        Row {
            anchors.horizontalCenter: parent.horizontalCenter
            y: 608
            spacing: 36

            Pusher {
                objectName: "reset"
                text: qsTr("Reset")
                key: "R"
                tint: theme.text
                enabled: stopwatch.canReset
                onClicked: stopwatch.reset()
            }
            Pusher {
                objectName: "startStop"
                text: stopwatch.running ? qsTr("Stop") : qsTr("Start")
                key: "Space"
                keyName: qsTr("Space")
                tint: stopwatch.running ? theme.stop : theme.start
                onClicked: stopwatch.running ? stopwatch.stop() : stopwatch.start()
            }
            Pusher {
                objectName: "lap"
                text: qsTr("Lap")
                key: "L"
                tint: theme.lap
                enabled: stopwatch.running
                onClicked: stopwatch.lap()
            }
        }
    }
}
