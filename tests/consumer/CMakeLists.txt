# Builds project/ outside the checkout, with the tools that this build has found.
add_test(NAME consumer
  COMMAND "${QtNode_NODE_EXECUTABLE}" --require ../../bin/typescript-hook.cjs consumer.ts
    "${CMAKE_COMMAND}" "$<TARGET_FILE:Qt6::qmllint>"
    "-G${CMAKE_GENERATOR}"
    "-DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}"
    "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}"
    "-DQt6_DIR=${Qt6_DIR}"
    "$<$<BOOL:${LibNode_ROOT}>:-DLibNode_ROOT=${LibNode_ROOT}>"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  COMMAND_EXPAND_LISTS)
set_tests_properties(consumer PROPERTIES TIMEOUT 1200 PROCESSORS 2)
