add_native_test(compiled URI Tests.Compiled LIBRARIES Qt6::Quick)
set_source_files_properties(compiled/Page.qml PROPERTIES QT_RESOURCE_ALIAS Page.qml)
# Without IMPORT_PATH the compiler does not know the types, and leaves the page to the interpreter.
qt_add_qml_module(test_compiled URI CompiledPage VERSION 1.0 RESOURCE_PREFIX / NO_IMPORT_SCAN
  IMPORT_PATH "${QT_QML_OUTPUT_DIRECTORY}" QML_FILES compiled/Page.qml)
