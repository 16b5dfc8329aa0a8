# tsc alone: ordinary code compiles against the generated declarations, and wrong code does not.
if(NOT QTNODE_SANITIZE)
  file(GENERATE OUTPUT binding-types/tsconfig.json CONTENT "{
    \"extends\": \"${PROJECT_SOURCE_DIR}/tsconfig.json\",
    \"compilerOptions\": {
      \"module\": \"preserve\", \"moduleResolution\": \"bundler\",
      \"typeRoots\": [\"${PROJECT_SOURCE_DIR}/node_modules/@types\"]
    },
    \"files\": [\"../test_bindings_bindings.d.ts\"],
    \"include\": [\"${CMAKE_CURRENT_LIST_DIR}\"]
  }")
  add_test(NAME binding-types COMMAND "${QtNode_NODE_EXECUTABLE}"
           "${PROJECT_SOURCE_DIR}/node_modules/typescript/bin/tsc" -p binding-types)
  set_tests_properties(binding-types PROPERTIES TIMEOUT 300)
  set_test_targets(binding-types test_bindings_generate_bindings)
endif()
