// Goes into each program that links QtNode::Quick. One that uses the module only from QML names
// nothing in the library, so the linker would drop it.

void qml_register_types_QtNode_Quick();
bool qtnode_keep_quick_module(void (*registerTypes)());

[[maybe_unused]] static const bool qtnode_quick_isKept =
    qtnode_keep_quick_module(qml_register_types_QtNode_Quick);
