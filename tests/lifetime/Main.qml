import QtQml
import Tests.Lifetime

QtObject {
    id: root

    property var held
    property Item watched
    property int deepCount: watched ? watched.items[0].count : -1
    property Item extended: Item {
        property string extra: "kept"
        name: "extended"
    }
    property Component maker: Component {
        Item {
            name: "dynamic"
        }
    }

    function staysIdentical() {
        held = Exports.shared();
        let same = true;
        for (let i = 0; i < 20; ++i) {
            gc();
            same = same && Exports.shared() === held;
        }
        return same;
    }
    function touchShared() {
        return ++Exports.shared().count;
    }
    function holdShared() {
        held = Exports.shared();
    }
    function heldName() {
        return held.name;
    }
    function watchAChild() {
        const item = Exports.fresh("parent");
        item.add("child").owner;
        Exports.keep(item.items[0]);
        watched = item;
    }
    function passExtended() {
        Exports.keep(extended);
        held = Exports.shared();
        return held === extended && held.extra;
    }
    function makeAndForget() {
        maker.createObject(null);
    }
    function holdAList() {
        held = Exports.several().all;
    }
    function firstName() {
        return held[0].name;
    }
    function awaitItems() {
        Exports.later("late").then(items => held = items[0]);
    }
}
