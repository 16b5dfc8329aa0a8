# This folder also builds on its own:
#   cmake -B build -DQtNode_DIR=<qtnode>/cmake && cmake --build build
cmake_minimum_required(VERSION 3.21...3.31)
project(Bricks LANGUAGES CXX)

find_package(QtNode REQUIRED)

qtnode_add_app(bricks ENTRY main.ts WIDGETS NAME Bricks)
qtnode_add_host_types(bricks OUTPUT forms.d.ts FORMS window.ui)
