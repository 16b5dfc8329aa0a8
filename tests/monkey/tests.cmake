if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR CMAKE_CROSSCOMPILING)
  return()
endif()

add_executable(monkey_host monkey/monkey.cpp)
target_link_libraries(monkey_host PRIVATE QtNode::QtNode Qt6::Widgets)
target_compile_definitions(monkey_host PRIVATE QTNODE_IS_SANITIZED=$<BOOL:${QTNODE_SANITIZE}>)
qtnode_add_bindings(monkey_host QT Core Gui Widgets)
if(QTNODE_SANITIZE STREQUAL "address")
  # Qt's inline code overflows on the monkey's numbers, and takes any integer for an enum. That makes
  # a wrong result, and no crash.
  foreach(name IN ITEMS core gui widgets)
    target_compile_options(qtnode_bindings_${name} PRIVATE
      -fno-sanitize=signed-integer-overflow,float-cast-overflow,shift,enum,nonnull-attribute)
  endforeach()
endif()

add_test(NAME monkey
  COMMAND "${QtNode_NODE_EXECUTABLE}" --require ./bin/typescript-hook.cjs tests/monkey/run.ts
          $<TARGET_FILE:monkey_host>
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
set_tests_properties(monkey PROPERTIES TIMEOUT 900)
set_test_targets(monkey monkey_host)

set(reports core gui widgets)
list(TRANSFORM reports REPLACE ".+" "${CMAKE_BINARY_DIR}/_qtnode/qt-bindings/\\0/report.json")
add_test(NAME monkey_coverage
  COMMAND "${QtNode_NODE_EXECUTABLE}" --require ./bin/typescript-hook.cjs tests/monkey/coverage.ts ${reports}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
set_test_targets(monkey_coverage monkey_host)
