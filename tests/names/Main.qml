import QtQml
import Tests.Names

QtObject {
    id: root

    property int changes
    property QString_ clash: QString_ {
        id_: 50
        onXChanged_: root.changes++
    }
    property XMeta derived: XMeta {}
    readonly property real doubled: 2 * derived.value

    function awkward() {
        derived.value = 3;
        return `${X.maxSize},${doubled},${Exports.GeoToMetres(3, GeoUnit.Km)}`;
    }

    function reads() {
        clash.x = 80;
        return `${clash.delete_},${clash.id_},${clash.u0024x},${clash.setX(1, 2)},${changes},${clash.kind("b")},${Exports.detail_(Code.NotFound)}`;
    }
}
