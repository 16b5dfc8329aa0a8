import QtQml
import Tests.Stores

QtObject {
    property Counter counter
    readonly property string shown: counter ? counter.count + " " + counter.twice : ""
}
