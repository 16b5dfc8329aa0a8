add_native_test(debugger LIBRARIES Qt6::Network)
target_compile_definitions(test_debugger PRIVATE "TOOL_NODE=\"${QtNode_NODE_EXECUTABLE}\"")
