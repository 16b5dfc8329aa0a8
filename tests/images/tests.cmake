include(resources/program.cmake)
add_assets_suite(images)
target_link_libraries(test_assets PRIVATE QtNode::Quick)

add_subdirectory(images/plugin)
target_compile_definitions(test_assets PRIVATE FILTER_PLUGIN="$<TARGET_FILE:filter_plugin>")
add_dependencies(test_assets filter_plugin)
