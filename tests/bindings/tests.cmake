add_native_test(bindings LIBRARIES QtNode::Widgets Qt6::Widgets)
target_sources(test_bindings PRIVATE bindings/window.h)
qtnode_add_bindings(test_bindings QT Core Gui Widgets)
