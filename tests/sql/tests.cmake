find_package(Qt6 REQUIRED COMPONENTS Sql)
add_native_test(sql LIBRARIES Qt6::Sql)
qtnode_add_bindings(test_sql QT Sql)
