# As a project that ships plugins would set it.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

qtnode_add_module(hashes ENTRY hashes.ts URI Acme.Hashes NAMESPACE hashes PLUGIN)

# This plugin belongs to a program, which also uses it from C++.
add_executable(test_qml_plugins qml-plugins.cpp)
target_link_libraries(test_qml_plugins PRIVATE test_support)
qtnode_add_module(test_qml_plugins ENTRY notes.ts URI Acme.Notes NAMESPACE notes PLUGIN)
add_dependencies(test_qml_plugins hashes)

get_filename_component(qml "${QT6_INSTALL_BINS}/qml" ABSOLUTE BASE_DIR "${QT6_INSTALL_PREFIX}")
target_compile_definitions(test_qml_plugins PRIVATE QML_TOOL="${qml}" IMPORTS="${QT_QML_OUTPUT_DIRECTORY}")
add_test(NAME qml_plugins COMMAND test_qml_plugins WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(qml_plugins PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
set_test_targets(qml_plugins test_qml_plugins)
