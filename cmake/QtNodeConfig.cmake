#[=======================================================================[.rst:
QtNode
------

``QtNode::QtNode``
  The core. It needs QtCore alone, and compiles inside the build that uses it, unless it was
  installed with ``QTNODE_INSTALL_LIBRARIES``.
``QtNode::Qml``
  QML support, if Qt has it. ``qtnode_add_module`` links it when given a ``URI``.
``QtNode::Quick``
  EmbeddedView, and the QML module ``QtNode.Quick`` with its ImageProvider, if Qt has Quick.
``QtNode::Widgets``
  Designer forms for scripts, if Qt has its UI Tools.
#]=======================================================================]

cmake_policy(PUSH)
cmake_policy(VERSION 3.21...3.31)

macro(_qtnode_find_qt)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
  find_package(Qt6 QUIET OPTIONAL_COMPONENTS Gui Qml)
  set_property(GLOBAL PROPERTY _QTNODE_QT_VERSION "${Qt6Core_VERSION}")
endmacro()

_qtnode_find_qt()
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeApp.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeBindings.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeDeploy.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeExceptions.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeGenerate.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeHostTypes.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeInstalledCore.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeModule.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeProjectFlags.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeTranslations.cmake")

function(_qtnode_finish_core)
  get_filename_component(package "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  _qtnode_isolate_core("${CMAKE_BINARY_DIR}/_qtnode")
  _qtnode_offer_headers(qtnode "${package}/include")
  # Not include/QtNode, which is the same folder as include/qtnode on macOS and Windows.
  _qtnode_offer_headers(qtnode "${package}/include/by-class")
  _qtnode_use_installed_core("${package}")
endfunction()

if(NOT TARGET QtNode::QtNode)
  include("${CMAKE_CURRENT_LIST_DIR}/QtNodeNpmPackages.cmake")
  _qtnode_provide_npm_packages()
  add_subdirectory("${CMAKE_CURRENT_LIST_DIR}/../src-cpp" "${CMAKE_BINARY_DIR}/_qtnode"
                   EXCLUDE_FROM_ALL)
  _qtnode_finish_core()
endif()

cmake_policy(POP)
