import QtQuick

QtObject {
    readonly property color background: "#14171c"
    readonly property color panel: "#1b1f26"
    readonly property color line: "#2a303a"
    readonly property color stripe: "#171b21"
    readonly property color selection: "#24466b"
    readonly property color text: "#e6e9ee"
    readonly property color quietText: "#8f99a8"
    readonly property color accent: "#6db3f7"
    readonly property color warning: "#ff7a66"

    readonly property int rowHeight: 30
}
