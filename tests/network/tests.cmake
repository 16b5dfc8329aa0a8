add_native_test(network LIBRARIES Qt6::Network)
qtnode_add_bindings(test_network QT Network)
