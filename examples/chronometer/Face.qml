import QtQuick

// The watch itself. Angles are in degrees past twelve.
Case {
    id: face

    required property real secondAngle
    required property real minuteAngle
    required property real lapAngle

    Theme { id: theme }

    Dial { id: dial }

    Hand {
        objectName: "minuteHand"
        parent: dial.subDial
        rotation: face.minuteAngle
        length: 43
        tail: 9
        thickness: 3.5
        color: theme.ink
    }

    // The second hand's shadow.
    Hand {
        anchors.horizontalCenterOffset: 2
        anchors.verticalCenterOffset: 3
        rotation: face.secondAngle
        length: 180
        tail: 42
        thickness: 7
        color: "black"
        opacity: 0.12
    }

    Hand {
        objectName: "lapHand"
        rotation: face.lapAngle
        length: 180
        tail: 30
        thickness: 5
        color: theme.blueInk
    }

    Hand {
        objectName: "secondHand"
        rotation: face.secondAngle
        length: 182
        tail: 42
        thickness: 7
        color: theme.redInk
    }

    Disc {
        radius: 4
        color: theme.text
    }
}
