find_package(Qt6 REQUIRED COMPONENTS Network Qml Quick Test Widgets)

# Hosts may set these, so the headers and the generated code must compile with them.
add_compile_definitions(QT_NO_KEYWORDS)
if(NOT MSVC)
  # Optimising the tests would take far longer than it saves in running them.
  add_compile_options(-O0)
  # The tests share one precompiled header, so they must agree on this.
  add_compile_options(-fPIC)
endif()

add_library(test_support STATIC
  support/script_cases.h support/script_cases.cpp support/test_case.h support/test_case.cpp)
target_include_directories(test_support PUBLIC support)
target_link_libraries(test_support PUBLIC QtNode::Qml Qt6::Test)
target_precompile_headers(test_support PRIVATE <qtnode/qtnode.h> <QtQml/QQmlEngine> <QtTest/QTest>)

# The same for the tests' modules. It is never linked.
file(CONFIGURE OUTPUT empty.cpp CONTENT "// CMake wants a source.\n")
add_library(module_headers STATIC "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
target_link_libraries(module_headers PRIVATE QtNode::Qml)
target_compile_definitions(module_headers PRIVATE QT_NO_CAST_FROM_ASCII)
target_precompile_headers(module_headers PRIVATE
  <qtnode/detail/qml.h> <qtnode/detail/equal.h> <qtnode/detail/signals.h>)

# Names the targets that a test needs, so that `npm test -- <word>` can build no others.
function(set_test_targets test)
  list(TRANSFORM ARGN PREPEND "builds:" OUTPUT_VARIABLE labels)
  set_property(TEST ${test} APPEND PROPERTY LABELS ${labels})
endfunction()

# Builds <name>/<name>.cpp. If the folder has an index.ts, that becomes the C++ namespace <name>, and
# further arguments go to qtnode_add_module.
# AGGRESSIVE_GC runs the test again, with QML collecting at every allocation.
# EACH_ALONE gives each test function a process of its own.
function(add_native_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "AGGRESSIVE_GC;EACH_ALONE" "" LIBRARIES)
  add_executable(test_${name} ${name}/${name}.cpp)
  target_link_libraries(test_${name} PRIVATE test_support ${arg_LIBRARIES})
  # The header was compiled with the macros of Qt Qml, which include Qt Network's.
  if(NOT arg_LIBRARIES OR arg_LIBRARIES STREQUAL "Qt6::Network")
    target_precompile_headers(test_${name} REUSE_FROM test_support)
  endif()
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${name}/index.ts")
    qtnode_add_module(test_${name} ENTRY ${name}/index.ts NAMESPACE ${name} ${arg_UNPARSED_ARGUMENTS})
    target_compile_definitions(test_${name}_${name} PRIVATE QT_NO_CAST_FROM_ASCII)
    target_link_libraries(test_${name}_${name} PRIVATE QtNode::Qml)
    target_precompile_headers(test_${name}_${name} REUSE_FROM module_headers)
  endif()

  set(command test_${name})
  if(arg_EACH_ALONE)
    set(command "${CMAKE_COMMAND}" "-Dprogram=$<TARGET_FILE:test_${name}>"
                -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/support/each_alone.cmake")
  endif()
  set(runs ${name})
  if(arg_AGGRESSIVE_GC)
    list(APPEND runs ${name}_aggressive_gc)
  endif()
  foreach(run IN LISTS runs)
    add_test(NAME ${run} COMMAND ${command} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
    set_tests_properties(${run} PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    set_test_targets(${run} test_${name})
  endforeach()
  if(arg_AGGRESSIVE_GC)
    # In that mode, Qt 6.8 crashes by itself if a collection is cut short by its time limit.
    set_property(TEST ${name}_aggressive_gc APPEND PROPERTY ENVIRONMENT
                 QV4_MM_AGGRESSIVE_GC=1 QV4_GC_TIMELIMIT=0)
  endif()
endfunction()

add_native_test(runtime)
add_native_test(faults URI Tests.Faults EACH_ALONE)
add_native_test(threads URI Tests.Threads EACH_ALONE)
add_native_test(loop LIBRARIES Qt6::Network Qt6::Widgets)
add_test(NAME loop_waiting_thread COMMAND test_loop WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/loop")
set_tests_properties(loop_waiting_thread PROPERTIES
                     TIMEOUT 300 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTNODE_LOOP_DRIVER=thread")
set_test_targets(loop_waiting_thread test_loop)
add_native_test(calling)
add_native_test(importing)
file(GLOB modules RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS importing/modules/*)
qt_add_resources(test_importing modules PREFIX / BASE importing FILES ${modules})
add_native_test(using)
set_property(SOURCE using/using.cpp
             PROPERTY COMPILE_DEFINITIONS "PLAIN_NODE_PROGRAM=\"${QtNode_NODE_EXECUTABLE}\"")
add_native_test(types URI Tests.Types)
add_native_test(unions URI Tests.Unions)
add_native_test(references URI Tests.References AGGRESSIVE_GC)
add_native_test(classes URI Tests.Classes)
add_native_test(tracking URI Tests.Tracking)
add_native_test(differential URI Tests.Differential)
add_native_test(barriers URI Tests.Barriers)
set_property(SOURCE barriers/barriers.cpp differential/differential.cpp
             PROPERTY COMPILE_DEFINITIONS "PLAIN_NODE_PROGRAM=\"${QtNode_NODE_EXECUTABLE}\"")
add_native_test(sweeps URI Tests.Sweeps)
add_native_test(stores URI Tests.Stores)
add_native_test(lifetime URI Tests.Lifetime AGGRESSIVE_GC)
add_native_test(holders URI Tests.Holders LIBRARIES Qt6::Gui)
add_native_test(properties URI Tests.Properties LIBRARIES Qt6::Gui)
add_native_test(twins URI Tests.Twins LIBRARIES Qt6::Gui)
target_sources(test_twins PRIVATE twins/twin.h)
add_native_test(editors URI Tests.Editors LIBRARIES Qt6::Widgets)
add_native_test(names URI Tests.Names)
add_native_test(models URI Tests.Models LIBRARIES Qt6::Quick Qt6::Widgets)
target_sources(test_models PRIVATE models/recorder.h models/random_edits.cpp)
add_native_test(host LIBRARIES QtNode::Widgets Qt6::Widgets)
target_sources(test_host PRIVATE host/device.h)
add_native_test(packages URI Tests.Packages EXTERNAL qtnode-absent-package)
include(bindings/tests.cmake)
include(binding-types/tests.cmake)
include(headers/tests.cmake)
include(sql/tests.cmake)
include(network/tests.cmake)
include(monkey/tests.cmake)
include(compiled/tests.cmake)
include(sharing/tests.cmake)
include(workers/tests.cmake)
include(endurance/tests.cmake)
include(fuzz/tests.cmake)
include(hot-reload/tests.cmake)
include(translations/tests.cmake)
include(resources/tests.cmake)
include(images/tests.cmake)
include(debugger/tests.cmake)
include(widgets/tests.cmake)
add_subdirectory(manual)
if(QTNODE_SANITIZE)
  include(sanitize/tests.cmake)
else()
  # generator/expected.test.ts is the test generator/expected.
  file(GLOB scripts RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS */*.test.ts)
  foreach(script IN LISTS scripts)
    string(REPLACE ".test.ts" "" name "${script}")
    add_test(NAME ${name}
      COMMAND "${QtNode_NODE_EXECUTABLE}" --require ./bin/typescript-hook.cjs "tests/${script}"
      WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    # A file that never calls `test.run()`, or whose promise never settles, also exits with 0.
    set_tests_properties(${name} PROPERTIES TIMEOUT 600
      PASS_REGULAR_EXPRESSION "Passed: +[1-9]" FAIL_REGULAR_EXPRESSION " FAIL ")
  endforeach()
  # A sanitizer takes terabytes of address space.
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_native_test(limits EACH_ALONE)
  endif()
  include(readmes/tests.cmake)
  # They make builds of their own, which no sanitizer would see.
  add_subdirectory(cli)
  # Its host is Qt's own tool.
  add_subdirectory(qml-plugins)
  add_subdirectory(install)
  # Its programs run in a clean environment, which has no options for a sanitizer.
  add_subdirectory(deploy)
endif()
add_subdirectory(bricks)
add_subdirectory(chronometer)
add_subdirectory(embedded-window)
add_subdirectory(explorer)
add_subdirectory(plotter)
add_subdirectory(sql-driver)
add_subdirectory(telemetry)
add_subdirectory(workbench)
