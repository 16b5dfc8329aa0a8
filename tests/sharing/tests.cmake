add_native_test(sharing EACH_ALONE LIBRARIES Qt6::Network)
target_sources(test_sharing PRIVATE sharing/host_state.h)
