add_library(filter_plugin MODULE filter_plugin.cpp)
set_target_properties(filter_plugin PROPERTIES AUTOMOC ON)
qtnode_add_module(filter_plugin ENTRY filter.ts NAMESPACE filters)

# What a program that was built without QTNODE_SHARED has in it.
add_library(static_copy MODULE static_copy.cpp)
target_link_libraries(static_copy PRIVATE qtnode_static)

add_executable(test_plugins plugins.cpp)
target_link_libraries(test_plugins PRIVATE Qt6::Test ${CMAKE_DL_LIBS})
target_compile_definitions(test_plugins PRIVATE
  FILTER_PLUGIN="$<TARGET_FILE:filter_plugin>" STATIC_COPY="$<TARGET_FILE:static_copy>")
add_dependencies(test_plugins filter_plugin static_copy)
add_test(NAME plugins COMMAND test_plugins)
set_tests_properties(plugins PROPERTIES TIMEOUT 300)
set_test_targets(plugins test_plugins)
