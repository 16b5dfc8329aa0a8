import QtQuick
import Tests.Models

Window {
    id: root

    property Data backend: Data {}
    property alias listModel: list.model

    width: 400
    height: 4000
    visible: true

    // The linter cannot tell what some values are, so they pass through functions without types.
    function joined(...items) {
        return items.join();
    }
    function loose(value) {
        return value;
    }
    function shown() {
        list.forceLayout();
        const texts = [];
        for (let i = 0; i < list.count && list.itemAtIndex(i); ++i)
            texts.push((list.itemAtIndex(i) as Text).text);
        return texts.join(" ");
    }
    function keepsItsPlace() {
        list.model = backend.people;
        list.forceLayout();
        list.currentIndex = 0;
        const delegate = list.currentItem;
        backend.run("people.sort((a, b) => a.age - b.age)");
        list.forceLayout();
        backend.run("people.assign([person('Di'), person('Cy'), person('Ann', 31)], (p) => p.name)");
        list.forceLayout();
        return joined(list.currentIndex, list.currentItem === delegate, shown());
    }
    function edits() {
        const people = backend.people;
        list.model = people;
        list.forceLayout();
        loose(list.itemAtIndex(0)).model.age = 31;
        people.append({
            "name": "Di",
            "age": 5
        });
        people.move(3, 0);
        people.setField(2, "name", "Bo");
        return joined(people.remove(3), people.count, people.get(1).age, shown());
    }
    function editsWrongly() {
        return loose([() => backend.people.remove(7), () => backend.people.append(5), () => backend.people.setField(0, "age", -1), () => backend.people.setField(0, "id", 1), () => backend.squares.remove(0)]).map(edit => {
            try {
                return edit();
            } catch (error) {
                return String(error);
            }
        }).join("\n");
    }
    function usesObjects() {
        list.model = backend.tasks;
        backend.tasks.get(1).done = true;
        list.forceLayout();
        return joined(loose(list.itemAtIndex(1)).model.label, loose(list.itemAtIndex(0)).model.object === backend.tasks.get(0));
    }
    function keepsAReturnedModel() {
        list.model = Exports.makeWords();
    }
    function showsATable() {
        table.forceLayout();
        return joined(table.rows, table.columns, Array.from(table.contentItem.children).map(cell => cell.text).sort().join("|"));
    }
    function expandsATree() {
        tree.forceLayout();
        tree.expand(1);
    }
    function treeRows() {
        tree.forceLayout();
        return tree.rows;
    }

    ListView {
        id: list

        width: 100
        height: 4000
        delegate: Text {
            required property var model
            height: 2
            text: model.key ?? model.name ?? model.value ?? model.title ?? ""
        }
    }
    TableView {
        id: table

        width: 400
        height: 200
        model: root.backend.table
        delegate: Text {
            required property string display
            text: display
        }
    }
    TreeView {
        id: tree

        width: 400
        height: 400
        model: root.backend.tree
        delegate: Text {
            required property string value
            text: value
        }
    }
}
