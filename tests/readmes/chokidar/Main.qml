import QtQml
import Readmes.Chokidar

QtObject {
    id: root

    property string result
    property var watcher

    function use(folder) {
        watcher = Exports.watch(folder);
        watcher.all.connect((event, path, stats) => {
            root.result = `${event} ${path === folder} ${stats.isDirectory()}`;
            root.watcher.close();
        });
    }
}
