# This folder also builds on its own:
#   cmake -B build -DQtNode_DIR=<qtnode>/cmake && cmake --build build
cmake_minimum_required(VERSION 3.21...3.31)
project(Plotter LANGUAGES CXX)

set(CMAKE_AUTOMOC ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)
find_package(QtNode REQUIRED)

# A library, so that a test can use the window too.
add_library(plotter_window STATIC curve.h plot_settings.h plot_settings.cpp plotter.h plotter.cpp)
target_link_libraries(plotter_window PUBLIC Qt6::Widgets)

qtnode_add_bindings(plotter_window QT Core Gui Widgets)
qtnode_add_bindings(plotter_window NAME plotter HEADERS curve.h plot_settings.h plotter.h RULES rules.ts)
qtnode_add_module(plotter_window ENTRY window.ts NAMESPACE oscillator)

add_executable(plotter main.cpp)
target_link_libraries(plotter PRIVATE plotter_window)
