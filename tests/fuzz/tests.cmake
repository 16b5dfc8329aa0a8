add_native_test(fuzz EACH_ALONE)

# The ordinary test and the fuzzer play their inputs in the same scene.
add_library(fuzz_scene STATIC fuzz/answer_types.cpp fuzz/probe.h fuzz/scene.cpp fuzz/seeds.cpp)
set_target_properties(fuzz_scene PROPERTIES UNITY_BUILD ON)
target_link_libraries(fuzz_scene PUBLIC test_fuzz_fuzz)
target_link_libraries(test_fuzz PRIVATE fuzz_scene)

if(QTNODE_SANITIZE STREQUAL "address")
  add_executable(fuzzer fuzz/fuzzer.cpp)
  target_link_libraries(fuzzer PRIVATE fuzz_scene)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
