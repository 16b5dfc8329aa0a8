import QtQuick
import Workbench.Backend

Rectangle {
    id: root

    property Activity activity

    width: 240
    height: 190
    color: "#1d2430"

    Column {
        anchors.centerIn: parent
        spacing: 6

        Text {
            objectName: "switches"
            color: "#6fb1ff"
            font.pixelSize: 26
            text: `${root.activity ? root.activity.switches : 0} switches`
        }
        Repeater {
            model: root.activity ? root.activity.recent : []

            Text {
                required property string modelData
                required property int index

                color: "white"
                opacity: 1 - index / 5
                text: modelData
            }
        }
    }
}
