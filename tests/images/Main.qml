import QtQuick
import QtNode.Quick
import Tests.Assets

Window {
    width: 40
    height: 40
    color: "white"

    ImageProvider {
        name: "swatches"
        source: Exports.swatches
    }
    Image {
        source: "image://swatches/ff8000"
        sourceSize.width: 24
        objectName: "swatch"
    }

    Album {
        id: album
        objectName: "album"
    }
    ImageProvider {
        objectName: "provider"
        name: "album"
        source: album.pictures
    }
    ImageProvider {
        name: "script"
        source: (id, size) => id === "file" && size.width === 0 ? album.load() : null
    }
    Image {
        objectName: "picture"
        y: 20
        cache: false
    }
}
