# This folder also builds on its own:
#   cmake -B build -DQtNode_DIR=<qtnode>/cmake && cmake --build build
cmake_minimum_required(VERSION 3.21...3.31)
project(SqlDriver LANGUAGES CXX)

set(CMAKE_AUTOMOC ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Sql Widgets)
find_package(QtNode REQUIRED)

# A library, so that a test can use the window too.
add_library(moons_window STATIC
  moons_model.h moons_model.cpp moons_table.h moons_table.cpp moons_window.h moons_window.cpp)
target_link_libraries(moons_window PUBLIC Qt6::Sql Qt6::Widgets)

qtnode_add_bindings(moons_window QT Sql)
qtnode_add_module(moons_window ENTRY driver/index.ts NAMESPACE sqljs)

add_executable(sql-driver main.cpp)
target_link_libraries(sql-driver PRIVATE moons_window)
