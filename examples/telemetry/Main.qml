pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Dashboard.Backend

Window {
    id: window

    // C++ makes these and connects them, in station.h.
    required property Sensor sensor
    required property BackOffice backOffice
    required property Broker broker
    required property ControlRoom controlRoom

    readonly property color ink: "#f2efe6"
    readonly property color quiet: "#8a93a1"
    readonly property color card: "#1a212c"
    readonly property color good: "#5fd3c0"
    readonly property color late: "#ffb454"
    readonly property color status: backOffice.online ? good : late
    property string problem

    component Caption: Text {
        color: window.quiet
        font.pixelSize: 13
    }

    component Tile: Rectangle {
        id: tile

        required property string label
        property string value: "–"
        property color tint: window.ink

        Layout.fillWidth: true
        implicitHeight: 96
        radius: 12
        color: window.card

        Caption { x: 18; y: 16; text: tile.label }
        Text { x: 18; y: 40; text: tile.value; color: tile.tint; font.pixelSize: 32 }
    }

    component Key: AbstractButton {
        id: key

        implicitWidth: Math.max(40, implicitContentWidth + 32)
        implicitHeight: 40
        opacity: enabled ? 1 : 0.4
        hoverEnabled: true
        background: Rectangle {
            radius: 10
            color: key.down ? "#3b4a61" : key.hovered ? "#313e52" : "#283242"
            border.color: key.visualFocus ? window.ink : "transparent"
        }
        contentItem: Text {
            text: key.text
            color: window.ink
            font.pixelSize: 14
            horizontalAlignment: Text.AlignHCenter
            verticalAlignment: Text.AlignVCenter
        }
    }

    width: 900
    height: 580
    minimumWidth: 820
    minimumHeight: 440
    visible: true
    title: qsTr("Telemetry")
    color: "#10141b"

    Connections {
        target: window.sensor

        function onMeasured(reading) {
            temperature.value = `${reading.temperature.toFixed(1)} °C`;
            humidity.value = `${reading.humidity.toFixed(0)} %`;
            chart.add(reading.sequence, reading.temperature);
        }
    }

    Connections {
        target: window.backOffice

        function onCommandRejected(reason: string) { window.problem = reason; }
        function onSetpointRequested() { window.problem = ""; }
    }

    ColumnLayout {
        anchors { fill: parent; margins: 24 }
        spacing: 16

        RowLayout {
            spacing: 14

            Text { text: qsTr("Cold room"); color: window.ink; font { pixelSize: 24; bold: true } }
            Label {
                objectName: "simulated"
                text: qsTr("SIMULATED SENSOR")
                color: "#b9a8ff"
                font { pixelSize: 11; letterSpacing: 1 }
                padding: 6
                background: Rectangle { radius: 6; color: "#292545" }
            }
            Item { Layout.fillWidth: true }
            Rectangle { implicitWidth: 10; implicitHeight: 10; radius: 5; color: window.status }
            Text {
                objectName: "status"
                text: window.backOffice.online ? qsTr("Online") : qsTr("Offline: keeping readings")
                color: window.status
                font.pixelSize: 15
            }
        }

        RowLayout {
            spacing: 16

            Tile { id: temperature; objectName: "temperature"; label: qsTr("Temperature") }
            Tile { id: humidity; label: qsTr("Humidity") }
            Tile {
                objectName: "delivered"
                label: qsTr("Last delivered")
                value: `#${window.controlRoom.lastSequence}`
                tint: window.good
            }
            Tile {
                objectName: "waiting"
                label: window.backOffice.dropped > 0
                       ? qsTr("Waiting (%1 lost)").arg(window.backOffice.dropped)
                       : qsTr("Waiting to be sent")
                value: window.backOffice.waiting
                tint: window.backOffice.online ? window.ink : window.late
            }
        }

        Rectangle {
            Layout.fillWidth: true
            Layout.fillHeight: true
            radius: 12
            color: window.card

            Caption { x: 18; y: 16; text: qsTr("Latest temperatures") }
            Row {
                anchors { right: parent.right; top: parent.top; rightMargin: 18; topMargin: 16 }
                spacing: 18

                Caption { text: qsTr("— delivered"); color: window.good }
                Caption { text: qsTr("— waiting"); color: window.late }
                Caption { text: qsTr("— setpoint") }
            }
            Chart {
                id: chart

                anchors { fill: parent; margins: 18; topMargin: 44 }
                delivered: window.controlRoom.lastSequence
                setpoint: window.sensor.setpoint
                deliveredColor: window.good
                waitingColor: window.late
            }
        }

        RowLayout {
            spacing: 12

            // These go from the control room to the device, through the broker.
            Caption { text: qsTr("Setpoint, by MQTT") }
            Key {
                objectName: "colder"
                text: "−"
                enabled: window.controlRoom.online
                onClicked: window.controlRoom.requestSetpoint(window.sensor.setpoint - 1)
            }
            Text {
                objectName: "setpoint"
                text: `${window.sensor.setpoint} °C`
                color: window.ink
                font.pixelSize: 16
            }
            Key {
                objectName: "warmer"
                text: "+"
                enabled: window.controlRoom.online
                onClicked: window.controlRoom.requestSetpoint(window.sensor.setpoint + 1)
            }
            Caption {
                objectName: "problem"
                Layout.fillWidth: true
                text: window.problem
                color: window.late
                elide: Text.ElideRight
            }
            Caption { text: `127.0.0.1:${window.broker.port}` }
            Key {
                objectName: "broker"
                text: window.broker.running ? qsTr("Stop the broker") : qsTr("Start the broker")
                onClicked: {
                    const broker = window.broker;
                    const change = broker.running ? broker.stop() : broker.start();
                    change.catch(error => window.problem = error.message);
                }
            }
        }
    }
}
