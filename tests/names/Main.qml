import QtQml
import Tests.Names

QtObject {
    id: root

    property int changes
    property QString_ clash: QString_ {
        id_: 50
        onXChanged_: root.changes++
    }

    function reads() {
        clash.x = 80;
        return [clash.delete_, clash.id_, clash.u0024x, clash.setX(1, 2), changes, clash.kind("b"), Exports.detail_(Code.NotFound)].join();
    }
}
