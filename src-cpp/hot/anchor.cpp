// Goes into the program itself. Nothing else names the loader's resource, so the linker would drop
// it.

#include <QtCore/QtGlobal>

[[maybe_unused]] static const bool qtnode_hasHotReload = [] {
    Q_INIT_RESOURCE(qtnode_hot);
    return true;
}();
