# Compiles and runs the snippets of the README and of docs/.
find_package(QtNode REQUIRED)

add_executable(app manual.cpp ../host/device.h)
set_target_properties(app PROPERTIES OUTPUT_NAME test_manual)
target_link_libraries(app PRIVATE test_support QtNode::Widgets Qt6::Quick)
qtnode_add_module(app ENTRY index.ts URI Shop.Backend NAMESPACE shop)
qtnode_add_host_types(app OUTPUT host.d.ts
  OBJECTS editor=QLineEdit device=Device CLASSES QTimer FORMS ../host/form.ui)

add_test(NAME manual COMMAND app WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(manual PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
set_test_targets(manual app)
