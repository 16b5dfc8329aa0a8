if(NOT TARGET chronometer)
  return()
endif()

add_executable(test_chronometer chronometer.cpp)
# The example's own module, so that it is generated and compiled only once.
target_link_libraries(test_chronometer PRIVATE test_support chronometer_watch Qt6::Quick)
target_compile_definitions(test_chronometer PRIVATE PROGRAM="$<TARGET_FILE:chronometer>"
  GERMAN="${Chronometer_BINARY_DIR}/chronometer_translations_qtnode/chronometer_de.qm")
add_dependencies(test_chronometer chronometer)

add_test(NAME chronometer COMMAND xvfb-run -a "$<TARGET_FILE:test_chronometer>"
         WORKING_DIRECTORY "${Chronometer_SOURCE_DIR}")
set_tests_properties(chronometer PROPERTIES TIMEOUT 300
                     ENVIRONMENT "QT_QPA_PLATFORM=xcb;QT_QUICK_BACKEND=software")
set_test_targets(chronometer test_chronometer)
