import QtQuick
import QtQuick.Shapes

// The enamel and what is printed on it.
Disc {
    // Where the minute hand turns.
    readonly property alias subDial: subDial

    radius: 194
    outline: "#70000000"
    gradient: RadialGradient {
        centerX: 194
        centerY: 198
        centerRadius: 198
        focalX: centerX
        focalY: centerY
        GradientStop { position: 0; color: "#fffdf7" }
        GradientStop { position: 0.9; color: "#f1ebdb" }
        GradientStop { position: 0.96; color: "#e2dac6" }
        GradientStop { position: 1; color: "#aaa28e" }
    }

    Theme { id: theme }

    Ticks { count: 300; radius: 184; length: 6; thickness: 0.6; color: theme.ink }
    Ticks { count: 60; radius: 184; length: 13; thickness: 1.4; color: theme.ink }
    Ticks { count: 12; radius: 184; length: 20; thickness: 3.4; color: theme.ink }
    Ticks { count: 1; radius: 184; length: 20; thickness: 4.4; color: theme.redInk }
    Numerals { last: 60; radius: 143; size: 23; color: theme.ink }

    Disc {
        id: subDial

        anchors.verticalCenterOffset: -70
        radius: 52
        outline: "#c9c0a9"
        gradient: LinearGradient {
            y2: 104
            GradientStop { position: 0; color: "#e6dfcc" }
            GradientStop { position: 1; color: "#f8f4e9" }
        }

        Ticks { count: 30; radius: 48; length: 4; thickness: 0.8; color: theme.ink }
        Ticks { count: 6; radius: 48; length: 7; thickness: 1.8; color: theme.ink }
        Numerals { last: 30; radius: 31; size: 11; color: theme.ink }
    }

    Text {
        anchors.centerIn: parent
        anchors.verticalCenterOffset: 66
        text: "QTNODE"
        color: theme.ink
        font { pixelSize: 15; bold: true; letterSpacing: 4 }
    }

    Text {
        anchors.centerIn: parent
        anchors.verticalCenterOffset: 85
        text: "CHRONOMETER"
        color: theme.redInk
        font { pixelSize: 9; letterSpacing: 2 }
    }
}
