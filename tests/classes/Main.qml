import QtQml
import Tests.Classes

QtObject {
    id: root

    property string heard
    property Circle circle: Circle {
        radius: 2
        onMoved: by => root.heard += `moved ${by};`
    }
    property Calculator calculator: Calculator {}
    property Download download: Download {
        onProgress: (file, percent) => root.heard += `${file} ${percent};`
        onError: error => root.heard += `${error};`
    }
    property Drawing drawing: Drawing {
        spare: root.circle
        onAdded: shape => root.heard += `${shape.area};`
    }
    property real mainArea: drawing.main.area
    property Remote remote: Remote {
        target: QtObject {
            property real volume: 1.5
            property var extras: ({
                    "list": [1, 2, 3]
                })
            signal rang(int times)
            function ring(times) {
                rang(times);
                return volume * times;
            }
        }
    }
    property Clock clock: Clock {}
    property Session session: GuestSession {}

    // The linter cannot tell what some values are, so they pass through functions without types.
    function joined(...items) {
        return items.join();
    }
    function loose(value) {
        return value;
    }
    function inherits() {
        const shape = Shape.parse("circle");
        return joined(shape instanceof Circle, shape.radius, circle.describe(), circle.describe("a "), circle.move(1) === circle, heard);
    }
    function usesStatics() {
        Shape.made = 40;
        return joined(loose(Circle.parse("other")).side, circle.parse("circle").label, Shape.made, Shape.unit);
    }
    function passesArguments() {
        return joined(calculator.sum(1), calculator.sum(1, 2, 3), calculator.count(), calculator.count("a"), calculator.twice(2), calculator.twice("a", "-"), calculator.bound(1));
    }
    function passesTooMany() {
        return calculator.sum(...Array(18).fill(1));
    }
    function missesEveryOverload() {
        return calculator.twice(true);
    }
    function passesAWrongClass() {
        return Exports.radiusOf(calculator);
    }
    function passesAStranger() {
        return Exports.areaOf(root);
    }
    function catches() {
        try {
            return calculator.fail("bad");
        } catch (error) {
            return joined(error instanceof SyntaxError, error.message, error.cause.message);
        }
    }
    function hearsEvents() {
        download.start();
        download.fail();
        return heard;
    }
    function nests() {
        drawing.add(3);
        const before = mainArea;
        drawing.main = drawing.shapes[0];
        return joined(before, mainArea, drawing.spare === circle, heard);
    }
    function lendsAnObject() {
        return joined(remote.drive(), loose(remote.target).volume);
    }
    function obeysTags() {
        return joined(Settings.theme, clock.ticks);
    }
}
