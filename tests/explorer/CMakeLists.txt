if(NOT TARGET explorer)
  return()
endif()

add_executable(test_explorer explorer.cpp)
# The example's own module, so that it is generated and compiled only once.
target_link_libraries(test_explorer PRIVATE test_support explorer_browser Qt6::Quick)

add_test(NAME explorer COMMAND xvfb-run -a "$<TARGET_FILE:test_explorer>"
         WORKING_DIRECTORY "${Explorer_SOURCE_DIR}")
set_tests_properties(explorer PROPERTIES TIMEOUT 300
                     ENVIRONMENT "QT_QPA_PLATFORM=xcb;QT_QUICK_BACKEND=software")
set_test_targets(explorer test_explorer)
