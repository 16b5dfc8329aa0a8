# This folder also builds on its own:
#   cmake -B build -DQtNode_DIR=<qtnode>/cmake && cmake --build build
cmake_minimum_required(VERSION 3.21...3.31)
project(Explorer LANGUAGES CXX)

set(CMAKE_AUTOMOC ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Quick)
find_package(QtNode REQUIRED)

qt_add_executable(explorer main.cpp)
target_link_libraries(explorer PRIVATE Qt6::Quick)

qtnode_add_module(explorer ENTRY backend/explorer.ts URI Files.Backend NAMESPACE browser)

qt_add_qml_module(explorer URI Files VERSION 1.0 RESOURCE_PREFIX / NO_IMPORT_SCAN
  QML_FILES
    Main.qml FileCell.qml FileIcon.qml FileView.qml FolderView.qml Glyph.qml Header.qml
    PathBar.qml Theme.qml)
