import QtQml

QtObject {
    id: root

    function read(counter) {
        counter.failAfter(3).catch(error => root.objectName = error.message + " after " + JSON.stringify(error.results));
    }
}
