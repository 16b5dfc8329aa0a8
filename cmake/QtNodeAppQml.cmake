# The QML module App of qtnode_add_app.
include_guard(GLOBAL)

# Reads the caller's `target`, `qml` and `resources`.
function(_qtnode_add_app_qml)
  if(NOT DEFINED QTNODE_FIND_APP_FILES OR QTNODE_FIND_APP_FILES)
    _qtnode_find_app_files()
  endif()
  # Where Qt's tools look, unless another program's module, or this program itself, is there.
  set(imports "${CMAKE_CURRENT_BINARY_DIR}")
  if(QT_QML_OUTPUT_DIRECTORY)
    set(imports "${QT_QML_OUTPUT_DIRECTORY}")
  endif()
  get_property(taken GLOBAL PROPERTY _QTNODE_QML_FOLDERS)
  if("${imports}/App" IN_LIST taken OR target STREQUAL "App")
    set(imports "${CMAKE_CURRENT_BINARY_DIR}/${target}_qml")
  endif()
  set_property(GLOBAL APPEND PROPERTY _QTNODE_QML_FOLDERS "${imports}/App")
  # A file in a subfolder then sees the same types with every Qt, and Qt asks for no policy.
  set(subfolders "")
  if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    set(subfolders NO_GENERATE_EXTRA_QMLDIRS)
  endif()
  # `qtnode dev` has QML read from its sources, so compiling it would only take time.
  set(compiling "")
  if(QTNODE_HOT_RELOAD)
    set(compiling NO_CACHEGEN)
  endif()
  qt6_add_qml_module(${target} URI App VERSION 1.0 RESOURCE_PREFIX / NO_IMPORT_SCAN
    ${subfolders} ${compiling}
    OUTPUT_DIRECTORY "${imports}/App" QML_FILES ${qml} RESOURCES ${resources})
endfunction()
