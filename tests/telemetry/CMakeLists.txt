if(NOT TARGET telemetry)
  return()
endif()

add_executable(test_telemetry telemetry.cpp)
# The example's own module, so that it is generated and compiled only once.
target_link_libraries(test_telemetry PRIVATE test_support telemetry_device Qt6::Quick)
target_include_directories(test_telemetry PRIVATE "${Telemetry_SOURCE_DIR}")
target_compile_definitions(test_telemetry PRIVATE PROGRAM="$<TARGET_FILE:telemetry>")
add_dependencies(test_telemetry telemetry)

add_test(NAME telemetry COMMAND test_telemetry WORKING_DIRECTORY "${Telemetry_SOURCE_DIR}")
set_tests_properties(telemetry PROPERTIES TIMEOUT 300
                     ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_QUICK_BACKEND=software")
set_test_targets(telemetry test_telemetry)
