cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Qml)
find_package(QtNode REQUIRED)

add_executable(app main.cpp)
qtnode_add_module(app ENTRY backend/index.ts NAMESPACE shop URI Shop.Backend)
qtnode_add_module(app ENTRY tools/index.ts NAMESPACE acme::tools EXTERNAL greeting)

# The test tries wrong arguments here, since a project that is configured already is quick to redo.
cmake_language(EVAL CODE "${EXTRA_CODE}")
