# No module of Qt is bound here, which a user's headers must not need.
add_native_test(headers LIBRARIES Qt6::Gui)
target_sources(test_headers PRIVATE headers/ledger.h headers/shapes.h headers/ledger.cpp)
qtnode_add_bindings(test_headers NAME shapes HEADERS headers/shapes.h)
qtnode_add_bindings(test_headers NAME ledger HEADERS headers/ledger.h RULES headers/ledger-rules.ts)
