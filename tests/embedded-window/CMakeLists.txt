if(NOT TARGET embedded-window)
  return()
endif()

add_executable(test_embedded_window embedded_window.cpp)
# The example's own module, so that it is generated and compiled only once.
target_link_libraries(test_embedded_window PRIVATE
  test_support embedded-window_native QtNode::Quick "${QtNode_XCB_LIBRARY}")
target_compile_definitions(test_embedded_window PRIVATE PROGRAM="$<TARGET_FILE:embedded-window>")
add_dependencies(test_embedded_window embedded-window)

add_test(NAME embedded-window COMMAND xvfb-run -a "$<TARGET_FILE:test_embedded_window>"
         WORKING_DIRECTORY "${EmbeddedWindow_SOURCE_DIR}")
set_tests_properties(embedded-window PROPERTIES TIMEOUT 300
                     ENVIRONMENT "QT_QPA_PLATFORM=xcb;QT_QUICK_BACKEND=software")
set_test_targets(embedded-window test_embedded_window)
