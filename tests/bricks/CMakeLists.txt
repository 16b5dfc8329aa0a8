if(NOT TARGET bricks)
  return()
endif()

add_executable(test_bricks bricks.cpp)
target_link_libraries(test_bricks PRIVATE test_support QtNode::Widgets Qt6::Widgets)
qtnode_add_bindings(test_bricks QT Widgets)
qtnode_add_module(test_bricks ENTRY index.ts NAMESPACE bricks)
qtnode_add_host_types(test_bricks OUTPUT forms.d.ts FORMS "${Bricks_SOURCE_DIR}/window.ui")
qt_add_resources(test_bricks form PREFIX /App BASE "${Bricks_SOURCE_DIR}"
                 FILES "${Bricks_SOURCE_DIR}/window.ui")

add_test(NAME bricks COMMAND xvfb-run -a "$<TARGET_FILE:test_bricks>")
set_tests_properties(bricks PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=xcb)
set_test_targets(bricks test_bricks)
