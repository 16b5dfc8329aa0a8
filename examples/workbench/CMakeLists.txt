# This folder also builds on its own:
#   cmake -B build -DQtNode_DIR=<qtnode>/cmake && cmake --build build
cmake_minimum_required(VERSION 3.21...3.31)
project(Workbench LANGUAGES CXX)

set(CMAKE_AUTOMOC ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS QuickWidgets Widgets)
find_package(QtNode REQUIRED)

# A library, so that a test can use the window too.
add_library(workbench_window STATIC main_window.h main_window.cpp)
target_link_libraries(workbench_window PUBLIC QtNode::Widgets Qt6::QuickWidgets)
qt_add_resources(workbench_window workbench PREFIX / FILES Activity.qml)
qtnode_add_bindings(workbench_window QT Widgets)
qtnode_add_module(workbench_window ENTRY activity.ts URI Workbench.Backend NAMESPACE bench)

# Beside the scripts, where an editor finds it.
qtnode_add_host_types(workbench_window OUTPUT "${CMAKE_CURRENT_SOURCE_DIR}/scripts/host.d.ts"
  OBJECTS window=MainWindow area=QMdiArea FORMS scripts/note.ui)

add_executable(workbench main.cpp)
target_link_libraries(workbench PRIVATE workbench_window)
target_compile_definitions(workbench PRIVATE SCRIPTS="${CMAKE_CURRENT_SOURCE_DIR}/scripts")
