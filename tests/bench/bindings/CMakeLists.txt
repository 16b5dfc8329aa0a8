# A project of its own, since the time that it takes to build is measured too.
cmake_minimum_required(VERSION 3.21...3.31)
project(QtNodeBindingsBench LANGUAGES CXX)

find_package(QtNode REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Widgets)

add_executable(script_host script_host.cpp)
qtnode_add_bindings(script_host QT Core Gui Widgets)
