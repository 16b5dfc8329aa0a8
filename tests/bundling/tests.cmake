# One program runs the bundles of many small projects, which the suites generate as they go.
add_executable(bundle_host "${CMAKE_CURRENT_LIST_DIR}/host.cpp")
qtnode_add_module(bundle_host ENTRY "${CMAKE_CURRENT_LIST_DIR}/index.ts" NAMESPACE bundling)
qt_add_resources(bundle_host bundle_loader PREFIX /qtnode BASE "${CMAKE_CURRENT_LIST_DIR}"
                 FILES "${CMAKE_CURRENT_LIST_DIR}/module-loader.js")

foreach(suite IN ITEMS language metadata own-files tsconfig)
  add_test(NAME bundling/${suite}
    COMMAND "${QtNode_NODE_EXECUTABLE}" --require ../../bin/typescript-hook.cjs ${suite}.ts
      "${CMAKE_BINARY_DIR}" "$<CONFIG>"
    WORKING_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}")
  set_tests_properties(bundling/${suite} PROPERTIES TIMEOUT 600
    PASS_REGULAR_EXPRESSION "Passed: +[1-9]" FAIL_REGULAR_EXPRESSION " FAIL ")
  set_test_targets(bundling/${suite} bundle_host)
endforeach()
