import QtQml
import Readmes.Minisearch

QtObject {
    property string result

    function use(_) {
        const index = MiniSearch.create({
            fields: ["title"],
            storeFields: ["title"]
        });
        index.addAll(Array.from(["Winter garden", "Garden paths", "Harbour lights"], (title, id) => ({
                    id,
                    title
                })));
        const hits = index.search("gardn", {
            fuzzy: 0.2
        });
        result = Array.from(hits, hit => hit.title).join();
    }
}
