import QtQml
import Tests.Packages

QtObject {
    id: root

    property string log
    readonly property Xxh32 hash: Xxh32 {}
    readonly property Queue queue: Queue {
        concurrency: 1
        onCompleted: args => root.log += args[0]
    }

    function versions() {
        const version = Exports.parse("1.2.3");
        return `${version.minor},${Exports.satisfies(version, "^1")},${Exports.inc("1.2.3", "major")}`;
    }

    function hashes() {
        return `${Exports.xxh32("abc")},${hash.update("a").update("bc").digest()}`;
    }

    function enqueues() {
        queue.add(() => "a");
        queue.add(() => "b").then(result => root.log += ` then ${result}`);
        return queue.size;
    }
}
