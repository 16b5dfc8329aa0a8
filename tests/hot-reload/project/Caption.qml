import QtQuick

Text {
    text: "small"
}
