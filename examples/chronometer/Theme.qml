import QtQuick

QtObject {
    readonly property color background: "#14171c"
    readonly property color text: "#f2efe6"
    readonly property color quietText: "#8a93a1"
    readonly property color start: "#5fd39a"
    readonly property color stop: "#ff7a66"
    readonly property color lap: "#6db3f7"

    readonly property color ink: "#1d232c"
    readonly property color redInk: "#d2382a"
    readonly property color blueInk: "#2468b4"
}
