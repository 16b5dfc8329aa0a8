if(NOT TARGET workbench)
  return()
endif()

add_executable(test_workbench workbench.cpp)
target_link_libraries(test_workbench PRIVATE test_support workbench_window)
target_include_directories(test_workbench PRIVATE "${Workbench_SOURCE_DIR}")

add_test(NAME workbench COMMAND xvfb-run -a "$<TARGET_FILE:test_workbench>"
         WORKING_DIRECTORY "${Workbench_SOURCE_DIR}")
set_tests_properties(workbench PROPERTIES TIMEOUT 300
                     ENVIRONMENT "QT_QPA_PLATFORM=xcb;QT_QUICK_BACKEND=software")
set_test_targets(workbench test_workbench)
