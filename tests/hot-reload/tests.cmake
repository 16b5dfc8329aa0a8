add_subdirectory(hot-reload/project)

add_test(NAME hot_reload
  COMMAND "${QtNode_NODE_EXECUTABLE}" --require ../../bin/typescript-hook.cjs hot-reload.ts
    "$<TARGET_FILE:hot_shop>" "$<TARGET_FILE:plain_shop>"
  WORKING_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}")
set_tests_properties(hot_reload PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
set_test_targets(hot_reload hot_shop plain_shop)
