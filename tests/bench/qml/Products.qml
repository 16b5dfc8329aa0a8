import QtQml.Models

ListModel {
    id: root

    // One append of the whole array is the fastest way to fill a ListModel.
    function load(size: int): bool {
        const products = [];
        for (let id = 0; id < size; id++)
            products.push({ id: id, name: "Product " + id, price: id / 4 });
        root.append(products);
        return root.count === size;
    }
}
