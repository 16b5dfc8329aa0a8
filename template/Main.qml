import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import App.Backend

ApplicationWindow {
    id: window

    width: 440
    height: 420
    minimumWidth: 360
    minimumHeight: 380
    visible: true
    title: "My App"
    color: "#14181f"
    font.pixelSize: 16

    component Pill: Button {
        id: pill

        property color fill: "#2a313d"

        Layout.fillWidth: true
        palette.buttonText: "#f2f5f9"
        background: Rectangle {
            implicitWidth: 120
            implicitHeight: 44
            radius: height / 2
            color: pill.down ? Qt.darker(pill.fill, 1.2) : pill.hovered ? Qt.lighter(pill.fill, 1.15) : pill.fill
            border.color: "#f2f5f9"
            border.width: pill.visualFocus ? 2 : 0
        }
    }

    Counter {
        id: counter
    }

    ColumnLayout {
        anchors.centerIn: parent
        width: 300
        spacing: 18

        Label {
            Layout.alignment: Qt.AlignHCenter
            text: counter.count
            color: "#f2f5f9"
            font.pixelSize: 96
        }
        ProgressBar {
            Layout.fillWidth: true
            to: counter.goal
            value: counter.count
            palette.dark: "#3ecf8e"
            palette.midlight: "#2a313d"
        }
        Label {
            Layout.alignment: Qt.AlignHCenter
            text: counter.message
            color: "#a3adbd"
        }
        RowLayout {
            Layout.topMargin: 18
            spacing: 12

            Pill {
                text: qsTr("Reset")
                onClicked: counter.reset()
            }
            Pill {
                text: qsTr("Count")
                fill: "#17794d"
                onClicked: counter.increment()
            }
        }
    }
}
