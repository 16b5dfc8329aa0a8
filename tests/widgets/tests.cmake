# The bindings come after the module, which must still be checked against them.
add_native_test(widgets URI Tests.Widgets LIBRARIES QtNode::Widgets Qt6::Widgets)
target_sources(test_widgets PRIVATE widgets/editor.h)
qtnode_add_host_types(test_widgets OUTPUT widgets-host.d.ts
  OBJECTS editor=Editor window=QWidget FORMS widgets/game.ui)
qtnode_add_bindings(test_widgets QT Widgets)
