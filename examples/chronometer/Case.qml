import QtQuick
import QtQuick.Shapes

// The steel around the dial: a crown, two buttons and the bezel.
Item {
    width: 420
    height: 420

    component Knob: Shape {
        id: knob

        required property string outline

        anchors.centerIn: parent
        width: 60
        height: 500

        ShapePath {
            strokeColor: "transparent"
            fillGradient: LinearGradient {
                x1: 4
                x2: 56
                GradientStop { position: 0; color: "#3d444e" }
                GradientStop { position: 0.38; color: "#eef1f4" }
                GradientStop { position: 0.65; color: "#959da8" }
                GradientStop { position: 1; color: "#343a43" }
            }
            PathSvg { path: knob.outline }
        }
    }

    Repeater {
        model: 2

        Knob {
            required property int index

            rotation: index === 0 ? -40 : 40
            outline: "M23 44V33H14V22 Q14 18 18 18H42 Q46 18 46 22V33H37V44Z"
        }
    }

    Knob {
        outline: "M19 44V30H10 Q5 30 5 25V11 Q5 6 10 5 Q30 1 50 5 Q55 6 55 11V25 Q55 30 50 30H41V44Z"

        // The crown's ridges.
        Shape {
            anchors.fill: parent

            ShapePath {
                strokeColor: "#60141a22"
                fillColor: "transparent"
                PathSvg {
                    path: "M9 8V28 M14 7V28 M20 6V28 M26 6V28 M34 6V28 M40 6V28 M46 7V28 M51 8V28"
                }
            }
        }
    }

    Disc {
        radius: 210
        gradient: LinearGradient {
            x1: 110
            x2: 310
            y2: 420
            GradientStop { position: 0; color: "#ffffff" }
            GradientStop { position: 0.3; color: "#b4bcc6" }
            GradientStop { position: 0.62; color: "#59616c" }
            GradientStop { position: 1; color: "#aab2bc" }
        }
    }

    Disc {
        radius: 200
        outline: "#50000000"
        gradient: LinearGradient {
            x1: 100
            x2: 300
            y2: 400
            GradientStop { position: 0; color: "#4a515b" }
            GradientStop { position: 0.5; color: "#9aa2ad" }
            GradientStop { position: 1; color: "#f6f8fa" }
        }
    }
}
