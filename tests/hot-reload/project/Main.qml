import QtQuick
import Tests.HotReload

Window {
    id: root

    readonly property Cart cart: Cart {
        onPaid: amount => root.lastPaid = amount
    }
    readonly property real total: root.cart.total
    readonly property Caption caption: Caption {}
    property real lastPaid: 0
    property var other: null

    width: 200
    height: 100
    title: "first"
    visible: true
}
