find_package(Qt6 REQUIRED COMPONENTS Network Qml Quick Test Widgets)

# Hosts may set these, so the headers and the generated code must compile with them.
add_compile_definitions(QT_NO_KEYWORDS)
if(NOT MSVC)
  # Optimising the tests would take far longer than it saves in running them.
  add_compile_options(-O0)
endif()

add_library(test_support STATIC support/test_case.h support/test_case.cpp)
target_include_directories(test_support PUBLIC support)
target_link_libraries(test_support PUBLIC QtNode::Qml Qt6::Test)
target_precompile_headers(test_support PRIVATE <qtnode/qtnode.h> <QtQml/QQmlEngine> <QtTest/QTest>)

# Builds <name>/<name>.cpp. If the folder has an index.ts, that becomes the C++ namespace <name>, and
# further arguments go to qtnode_add_module.
# AGGRESSIVE_GC runs the test again, with QML collecting at every allocation.
function(add_native_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg AGGRESSIVE_GC "" LIBRARIES)
  add_executable(test_${name} ${name}/${name}.cpp)
  target_link_libraries(test_${name} PRIVATE test_support ${arg_LIBRARIES})
  if(NOT arg_LIBRARIES)
    target_precompile_headers(test_${name} REUSE_FROM test_support)
  endif()
  set_target_properties(test_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${name}/index.ts")
    qtnode_add_module(test_${name} ENTRY ${name}/index.ts NAMESPACE ${name} ${arg_UNPARSED_ARGUMENTS})
    target_compile_definitions(test_${name}_${name} PRIVATE QT_NO_CAST_FROM_ASCII)
  endif()

  set(runs ${name})
  if(arg_AGGRESSIVE_GC)
    list(APPEND runs ${name}_aggressive_gc)
  endif()
  foreach(run IN LISTS runs)
    add_test(NAME ${run} COMMAND test_${name} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
    set_tests_properties(${run} PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
  endforeach()
  if(arg_AGGRESSIVE_GC)
    set_property(TEST ${name}_aggressive_gc APPEND PROPERTY ENVIRONMENT QV4_MM_AGGRESSIVE_GC=1)
  endif()
endfunction()

set_target_properties(test_support PROPERTIES POSITION_INDEPENDENT_CODE ON)

add_native_test(runtime)
add_native_test(loop LIBRARIES Qt6::Network Qt6::Widgets)
add_native_test(calling)
add_native_test(importing)
file(GLOB modules RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS importing/modules/*)
qt_add_resources(test_importing modules PREFIX / BASE importing FILES ${modules})
add_native_test(types URI Tests.Types)
add_native_test(classes URI Tests.Classes)
add_native_test(tracking URI Tests.Tracking)
add_native_test(lifetime URI Tests.Lifetime AGGRESSIVE_GC)
add_native_test(names URI Tests.Names)
add_native_test(models URI Tests.Models LIBRARIES Qt6::Quick Qt6::Widgets)
target_sources(test_models PRIVATE models/recorder.h models/random_edits.cpp)
add_subdirectory(chronometer)
