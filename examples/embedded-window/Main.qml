pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Guest.Backend

Rectangle {
    id: root

    // The class in host-window.ts.
    required property HostWindow host
    property int frames: 0

    component Fact: Rectangle {
        id: fact

        required property string label
        property string value: "–"

        Layout.fillWidth: true
        implicitHeight: 72
        radius: 10
        color: "#1f2733"

        Text { x: 14; y: 12; text: fact.label; color: "#8a93a1"; font.pixelSize: 12 }
        Text { x: 14; y: 34; text: fact.value; color: "#f2efe6"; font.pixelSize: 18 }
    }

    color: "#14171c"

    Connections {
        target: root.host

        function onPointerMoved(x: int, y: int) { pointer.value = `${x}, ${y}`; }
        function onPointerPressed(x: int, y: int, button: int) {
            press.value = qsTr("%1 at %2, %3").arg(button).arg(x).arg(y);
        }
        function onResized(width: int, height: int) { size.value = `${width} × ${height}`; }
        function onCloseRequested() { question.visible = true; }
    }

    Connections {
        target: root.Window.window

        function onFrameSwapped() { root.frames++; }
    }

    Timer {
        property real since: Date.now()

        interval: 500
        running: true
        repeat: true
        onTriggered: {
            const now = Date.now();
            root.host.showFrameRate(1000 * root.frames / Math.max(now - since, 1));
            root.frames = 0;
            since = now;
        }
    }

    HoverHandler {
        id: hover

        onPointChanged: {
            const at = hover.point.position;
            const ratio = root.Screen.devicePixelRatio;
            if (hover.hovered)
                root.host.showPointer(at.x * ratio, at.y * ratio);
        }
    }

    ColumnLayout {
        anchors { fill: parent; margins: 20 }
        spacing: 12

        Text { text: qsTr("QML view"); color: "#f2efe6"; font { pixelSize: 22; bold: true } }
        Text {
            text: qsTr("The host's events arrive here as signals.")
            color: "#8a93a1"
            font.pixelSize: 13
        }

        RowLayout {
            spacing: 12

            Fact { id: pointer; objectName: "pointer"; label: qsTr("Pointer in the host") }
            Fact { id: press; objectName: "press"; label: qsTr("Button in the host") }
            Fact {
                id: size
                objectName: "size"
                label: qsTr("Size of the host")
                Component.onCompleted: value = `${root.host.width} × ${root.host.height}`
            }
        }

        // Something that moves, so that there are frames to count.
        Item {
            id: wave

            property real phase

            Layout.fillWidth: true
            Layout.fillHeight: true

            NumberAnimation on phase {
                from: 0
                to: 2 * Math.PI
                duration: 3000
                loops: Animation.Infinite
            }

            Repeater {
                model: 36

                Rectangle {
                    required property int index

                    x: (index + 0.5) * wave.width / 36 - width / 2
                    y: (wave.height - height) / 2
                    width: 8
                    height: 8 + 0.4 * wave.height * (1 + Math.sin(index / 3 - wave.phase))
                            * Math.sin(Math.PI * (index + 0.5) / 36)
                    radius: 4
                    color: Qt.hsla(0.42 + index / 130, 0.7, 0.62, 1)
                }
            }
        }

        TextField {
            id: field

            objectName: "field"
            Layout.fillWidth: true
            focus: true
            padding: 12
            color: "#f2efe6"
            placeholderText: qsTr("Type here when the host has the focus")
            placeholderTextColor: "#8a93a1"
            background: Rectangle {
                radius: 10
                color: "#1f2733"
                border.color: field.activeFocus ? "#6db3f7" : "transparent"
            }
        }
    }

    Rectangle {
        id: question

        objectName: "question"
        anchors.fill: parent
        visible: false
        color: "#f014171c"

        // Keeps clicks from what lies below.
        MouseArea { anchors.fill: parent }

        Column {
            anchors.centerIn: parent
            spacing: 20

            Text { text: qsTr("Close the host window?"); color: "#f2efe6"; font.pixelSize: 20 }
            Row {
                anchors.horizontalCenter: parent.horizontalCenter
                spacing: 12

                Button {
                    objectName: "keep"
                    text: qsTr("Keep open")
                    focusPolicy: Qt.NoFocus
                    onClicked: question.visible = false
                }
                Button { objectName: "close"; text: qsTr("Close"); onClicked: root.host.close() }
            }
        }
    }
}
