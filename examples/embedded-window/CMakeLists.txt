# This folder also builds on its own:
#   cmake -B build -DQtNode_DIR=<qtnode>/cmake && cmake --build build
cmake_minimum_required(VERSION 3.21...3.31)
project(EmbeddedWindow LANGUAGES CXX)

set(CMAKE_AUTOMOC ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Quick)
find_package(QtNode REQUIRED)

qt_add_executable(embedded-window main.cpp)
target_link_libraries(embedded-window PRIVATE QtNode::Quick)

qtnode_add_module(embedded-window ENTRY backend/host-window.ts URI Guest.Backend NAMESPACE native)

qt_add_qml_module(embedded-window URI Guest VERSION 1.0 RESOURCE_PREFIX / NO_IMPORT_SCAN NO_CACHEGEN
  QML_FILES Main.qml)
