import QtQuick
import Tests.Compiled

Item {
    id: root

    property Bag bag: Bag {
        Part { name: "x" }
    }
    property Part kept
    property list<Part> made: root.bag.makeParts()
    property list<Part> fresh: root.bag.freshParts
    property list<QtObject> hosts: root.bag.twice(root)
    property list<string> names: root.bag.names // qmllint disable
    property list<string> madeNames: root.bag.makeNames()
    property list<int> madeInts: root.bag.makeInts()
    property int count: root.bag.parts.length
    property bool high: root.bag.level === Level.High
    property string first: root.bag.parts[0].name
    property string title: root.bag.card.title
    property int sum: root.bag.ints.length + root.bag.ints[0]
    property string shared: Exports.shared.name

    // Qt 6.4's linter knows no method of any list property.
    // qmllint disable
    function edit(): void {
        root.bag.level = Level.High;
        root.bag.ints[0] = 9;
        root.bag.names.push("z");
        root.bag.card.title = "edited";
        root.kept = root.bag.makePart("k");
    }

    function grow(): void {
        root.bag.parts.push(root.kept);
        root.bag.levels.splice(0, 1);
    }
    // qmllint enable

    function tell() {
        const namesIn = parts => Array.from(parts, part => part.name);
        return [namesIn(made), namesIn(fresh), hosts.length, names, madeNames, madeInts, count,
                high, first, title, sum, shared, "|", bag.shown()].join(" ");
    }
}
