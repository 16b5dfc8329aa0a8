# Each alone, since the figures are those of the whole process.
add_native_test(endurance EACH_ALONE)
target_sources(test_endurance PRIVATE endurance/usage.h)
