if(NOT TARGET plotter)
  return()
endif()

add_executable(test_plotter plotter.cpp)
target_link_libraries(test_plotter PRIVATE test_support plotter_window)
target_include_directories(test_plotter PRIVATE "${Plotter_SOURCE_DIR}")

add_test(NAME plotter COMMAND xvfb-run -a "$<TARGET_FILE:test_plotter>"
         WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(plotter PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=xcb)
set_test_targets(plotter test_plotter)
