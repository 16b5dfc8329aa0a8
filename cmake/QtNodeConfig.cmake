#[=======================================================================[.rst:
QtNode
------

``QtNode::QtNode``
  The core. It needs QtCore alone, and compiles inside the build that uses it.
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
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeDeploy.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeGenerate.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeHostTypes.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeModule.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeTranslations.cmake")

if(NOT TARGET QtNode::QtNode)
  include("${CMAKE_CURRENT_LIST_DIR}/QtNodeNpmPackages.cmake")
  _qtnode_provide_npm_packages()
  add_subdirectory("${CMAKE_CURRENT_LIST_DIR}/../src-cpp" "${CMAKE_BINARY_DIR}/_qtnode"
                   EXCLUDE_FROM_ALL)
endif()

cmake_policy(POP)
