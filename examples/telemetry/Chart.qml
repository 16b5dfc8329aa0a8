pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Shapes

// The latest temperatures. Those that have not reached the control room are in another colour.
Item {
    id: chart

    required property int delivered
    required property real setpoint
    required property color deliveredColor
    required property color waitingColor

    readonly property int span: 80
    // Each has the reading's number as x, and its temperature as y.
    property var samples: []
    readonly property int newest: samples.length > 0 ? samples[samples.length - 1].x : 0

    function add(sequence: int, temperature: real) {
        samples = [...samples.slice(-span), Qt.point(sequence, temperature)];
    }

    function yOf(celsius: real): real {
        return height * (11 - celsius) / 12;
    }

    // The points of the readings from `first` to `last`.
    function trace(first: int, last: int): var {
        const start = Math.max(newest - span, 1);
        return samples.filter(at => at.x >= first && at.x <= last)
                      .map(at => Qt.point(36 + (width - 36) * (at.x - start) / span, yOf(at.y)));
    }

    component Trace: Shape {
        id: line

        required property var points
        required property color color

        anchors.fill: parent
        visible: points.length > 1

        ShapePath {
            strokeColor: "transparent"
            fillGradient: LinearGradient {
                y2: line.height
                GradientStop { position: 0; color: Qt.alpha(line.color, 0.4) }
                GradientStop { position: 1; color: Qt.alpha(line.color, 0.02) }
            }
            PathPolyline {
                path: line.points.length < 2 ? [] : [
                    Qt.point(line.points[0].x, line.height),
                    ...line.points,
                    Qt.point(line.points[line.points.length - 1].x, line.height)]
            }
        }
        ShapePath {
            strokeColor: line.color
            strokeWidth: 2
            fillColor: "transparent"
            joinStyle: ShapePath.RoundJoin
            PathPolyline { path: line.points }
        }
    }

    Repeater {
        model: 6

        Rectangle {
            id: rule

            required property int index

            x: 36
            y: Math.round(chart.yOf(2 * index))
            width: chart.width - x
            height: 1
            color: "#283242"

            Text {
                anchors { right: parent.left; rightMargin: 8; verticalCenter: parent.top }
                text: `${2 * rule.index}°`
                color: "#8a93a1"
                font.pixelSize: 11
            }
        }
    }

    Rectangle {
        x: 36
        y: Math.round(chart.yOf(chart.setpoint))
        width: chart.width - x
        height: 1
        color: "#8a93a1"
    }

    Trace { points: chart.trace(0, chart.delivered); color: chart.deliveredColor }
    Trace { points: chart.trace(chart.delivered, chart.newest); color: chart.waitingColor }
}
