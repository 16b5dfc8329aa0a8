import QtQml
import QtQml.Models
import Tests.Types

QtObject {
    id: root

    property string outcome
    property Form form: Form {
        level: Level.High
        nickname: "nick"
        onSubmitted: (address, tags, level, note) => root.outcome = JSON.stringify([address.city, tags.length, level, note])
    }
    property Instantiator rows: Instantiator {
        model: root.form.people
        delegate: QtObject {
            required property var modelData
            objectName: modelData.city
        }
    }

    // The linter cannot tell what some values are, so they pass through functions without types.
    function joined(...items) {
        return items.join();
    }
    function loose(value) {
        return value;
    }
    function relay(value) {
        return Exports.echo(value);
    }
    function reads() {
        const all = loose(Exports.sample());
        return JSON.stringify([all.flag, all.real, all.whole, all.big, all.text, all.when, String(all.link), Array.from(new Uint8Array(all.bytes)), all.samples[0], all.numbers.length, all.grid[0][0], all.tags[0], all.byName.home.city, all.byName.home.note, typeof all.byName.home.zip, all.index.a[0] === Level.High, all.pair[1], typeof all.maybe, all.either, all.colour === Colour.Green, all.mode, all.tree.children[0].label, all.anything.list[1], Exports.version, Exports.greet("QML")]);
    }
    function passesAStructBack() {
        return loose(Exports.echo(Exports.sample()).byName).home.city + Exports.showAddress(Exports.addresses().items[0]);
    }
    function passesScalars() {
        return Exports.showScalars(2 ** 40, new Date(1234), "https://example.org/", new Uint8Array([1, 2]).buffer) + Exports.showChoice(Level.Low, Colour.Red, "safe");
    }
    function passesContainers() {
        return Exports.showContainers([1, 1, 2], {
            "a": [0.5]
        }, ["x"], [1, 2]) + Exports.showAny([new Set([1]), new Map([["k", null]]), new Uint8Array([7]), undefined]);
    }
    function keepsNothingsApart() {
        return loose([0, 1, 2]).map(which => Exports.showEither(Exports.pick(which))).join();
    }
    function missesAMember() {
        return Exports.showAddress({
            "note": null
        });
    }
    function passesAWrongItem() {
        return Exports.showContainers([1, 2.5], {}, ["x"], []);
    }
    function passesAWrongEnum() {
        return Exports.showChoice(3, Colour.Red, "safe");
    }
    function passesACycle() {
        const loop = loose([]);
        loop.push(loop);
        return Exports.showAny(loop);
    }
    function usesFunctions() {
        return joined(...Exports.mapAll([5, 6], (item, at) => `${at}:${item}`)) + " " + Exports.adder(1)(2) + Exports.refresh({
            "name": " own",
            "load": key => key
        }, "k") + " " + Exports.memoryStore().load("k");
    }
    function throwsInACallback() {
        return Exports.mapAll([1], () => {
            throw new SyntaxError("from QML");
        });
    }
    function holdsOpaques() {
        const error = Exports.failure();
        return joined(Exports.matches(Exports.token("^a"), "ab"), error instanceof RangeError, error.code);
    }
    function awaits() {
        Exports.doubled(Promise.resolve(4)).then(value => Exports.countTo(value / 4)).then(items => {
            outcome = JSON.stringify(items);
            return Exports.countTo(3, 2);
        }).catch(error => outcome += error.message);
    }
    function dropsARejection() {
        Exports.countTo(1, 1).then(() => {});
    }
    function writesProperties() {
        form.address = {
            "city": "Rome",
            "note": ""
        };
        form.address.zip = 100;
        form.people = [form.address,
            {
                "city": "Bern",
                "note": null
            }
        ];
        form.mode = "safe";
        form.nickname = undefined;
        form.limit = 3;
        form.scores = {
            "a": 1
        };
        form.format = value => `#${value}`;
        form.submit();
        return form.describe();
    }
    function listsRows() {
        return joined(rows.count, rows.objectAt(1).objectName);
    }
    function writesAWrongLiteral() {
        form.mode = "slow";
    }
    function writesAWrongStruct() {
        form.address = {
            "city": 5
        };
    }
}
