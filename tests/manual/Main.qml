import QtQml
import QtQml.Models
import Shop.Backend

QtObject {
    id: root

    property string status
    property Cart cart: Cart {
        quantity: 4
        onPaid: receipt => root.status = receipt
    }
    property string label: `Total: ${cart.total}`

    function checkOut() {
        cart.pay().catch(error => root.status = error.message);
    }

    property Planner planner: Planner {}
    property var first: rows.object
    property Instantiator rows: Instantiator {
        model: root.planner.todos
        delegate: QtObject {
            required property var model
            function toggle() {
                model.done = !model.done;
            }
        }
    }

    // Qt 6.4's linter knows no method of any list property.
    // qmllint disable
    function finishAll() {
        const copy = planner.backlog.slice();
        copy.forEach(todo => todo.done = true);
        planner.backlog = copy;
    }
    // qmllint enable

    function finishFirst() {
        first.toggle();
        return `${planner.remaining},${planner.todos.count},${planner.todos.setField(0, "title", "")}`;
    }
}
