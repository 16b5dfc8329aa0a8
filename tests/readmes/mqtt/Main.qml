import QtQml
import Readmes.Mqtt

QtObject {
    id: root

    property string result
    property var client

    function use(address) {
        client = Exports.connect_(address);
        client.on("connect", () => {
            root.client.subscribe("presence", error => {
                if (!error)
                    root.client.publish("presence", "Hello");
            });
        });
        client.message.connect((topic, message) => {
            root.result = `${topic} ${message}`;
            root.client.end();
        });
    }
}
