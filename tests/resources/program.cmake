# One program runs the suites of resources, translations and images, to save build time.
include_guard(DIRECTORY)

add_executable(test_assets resources/main.cpp)
set_target_properties(test_assets PROPERTIES UNITY_BUILD ON)
target_include_directories(test_assets PRIVATE resources)
target_link_libraries(test_assets PRIVATE test_support)
qtnode_add_module(test_assets ENTRY resources/index.ts NAMESPACE assets URI Tests.Assets)

function(add_assets_suite name)
  target_sources(test_assets PRIVATE ${name}/${name}.cpp)
  add_test(NAME ${name} COMMAND test_assets ${name}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
  set_tests_properties(${name} PROPERTIES TIMEOUT 300
                       ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_QUICK_BACKEND=software")
  set_test_targets(${name} test_assets)
endfunction()
