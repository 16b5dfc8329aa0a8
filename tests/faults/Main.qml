import QtQml
import Tests.Faults

QtObject {
    id: root

    readonly property Job job: Job {}
    readonly property Job child: root.job.child()
    readonly property int steps: root.job.steps

    function spin(): string {
        try {
            root.job.spin();
        } catch (error) {
            return error.message;
        }
        return "";
    }

    function recurse() {
        root.job.step(root.recurse);
    }

    function wait() {
        root.job.never().catch(() => {});
    }

    function step(host: QtObject) {
        root.job.step(() => host.objectName = "now");
    }
}
