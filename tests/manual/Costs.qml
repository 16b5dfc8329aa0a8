import QtQuick
import Shop.Backend

Chart {
    title: "Costs"

    function grow() {
        slices.push(Slice.create(3));
    }

    Slice {
        color: "teal"
    }
    Slice {
        share: 2
    }
}
