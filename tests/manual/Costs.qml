import QtQuick
import Shop.Backend

Chart {
    title: "Costs"

    // Qt 6.4's linter knows no method of any list property.
    // qmllint disable
    function grow() {
        slices.push(Slice.create(3));
    }
    // qmllint enable

    Slice {
        color: "teal"
    }
    Slice {
        share: 2
    }
}
