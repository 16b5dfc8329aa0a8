import QtQml

// Every contender runs this same file, so the subject's type can be no narrower than QtObject, and
// no linter can know its members. Each loop returns whether its results were right.
// qmllint disable
QtObject {
    id: root

    required property QtObject subject
    readonly property int mirrored: subject.value
    property double received: 0

    readonly property Connections listener: Connections {
        target: root.subject

        function onTicked(index: int) {
            root.received += index + 1;
        }
    }

    function sumUpTo(count: int): double {
        return count * (count + 1) / 2;
    }

    function readField(count: int): bool {
        subject.value = 3;
        let sum = 0;
        for (let i = 0; i < count; ++i)
            sum += subject.value;
        return sum === 3 * count;
    }

    function writeField(count: int): bool {
        let sum = 0;
        for (let i = 1; i <= count; ++i) {
            subject.value = i;
            sum += mirrored;
        }
        return sum === sumUpTo(count);
    }

    function callMethod(count: int): bool {
        let sum = 0;
        for (let i = 0; i < count; ++i)
            sum += subject.add(i, 1);
        return sum === sumUpTo(count);
    }

    function receiveBurst(count: int): bool {
        received = 0;
        subject.burst(count);
        return received === sumUpTo(count);
    }
}
