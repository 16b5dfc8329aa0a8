find_package(Qt6 QUIET OPTIONAL_COMPONENTS Quick)
if(NOT TARGET Qt6::Quick)
  return()
endif()

add_library(qtnode_quick STATIC "${package}/include/qtnode/embedded_view.h" embedded_view.cpp
  image_provider.h image_provider.cpp picture_response.h picture_response.cpp)
add_library(QtNode::Quick ALIAS qtnode_quick)
target_link_libraries(qtnode_quick PUBLIC qtnode_qml Qt6::Quick)

# The QML module QtNode.Quick, in the folder where Qt's tools look for the project's own.
set(imports "${CMAKE_BINARY_DIR}")
if(QT_QML_OUTPUT_DIRECTORY)
  set(imports "${QT_QML_OUTPUT_DIRECTORY}")
endif()
target_include_directories(qtnode_quick PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
qt6_add_qml_module(qtnode_quick URI QtNode.Quick VERSION 1.0 NO_PLUGIN DEPENDENCIES QtQml
  RESOURCE_PREFIX /qt-project.org/imports OUTPUT_DIRECTORY "${imports}/QtNode/Quick")
target_sources(qtnode_quick INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/quick_anchor.cpp")

# Qt reports nothing about a window that it did not make, so on X11 the view asks the server.
if(QT_FEATURE_xcb)
  find_path(QtNode_XCB_INCLUDE_DIR xcb/xcb.h)
  find_library(QtNode_XCB_LIBRARY xcb)
  mark_as_advanced(QtNode_XCB_INCLUDE_DIR QtNode_XCB_LIBRARY)
  if(QtNode_XCB_INCLUDE_DIR AND QtNode_XCB_LIBRARY)
    target_sources(qtnode_quick PRIVATE x11_host.cpp)
    target_compile_definitions(qtnode_quick PRIVATE QTNODE_X11)
    target_include_directories(qtnode_quick SYSTEM PRIVATE "${QtNode_XCB_INCLUDE_DIR}")
    target_link_libraries(qtnode_quick PRIVATE "${QtNode_XCB_LIBRARY}")
  endif()
endif()
