# A project of its own, so that it uses the package as an application does.
cmake_minimum_required(VERSION 3.21...3.31)
project(QtNodeBench LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
add_compile_options(-Wall -Wextra)

find_package(Qt6 REQUIRED COMPONENTS Core Qml)
find_package(QtNode REQUIRED)
# Again, for its version: the package keeps that variable to itself.
list(APPEND CMAKE_MODULE_PATH "${QtNode_DIR}")
find_package(LibNode REQUIRED MODULE)

add_executable(bench
  native/allocations.cpp
  native/block_rows.cpp
  native/call_rows.cpp
  native/compute_rows.cpp
  native/tracking_rows.cpp
  native/hand_written.cpp
  native/io_rows.cpp
  native/main.cpp
  native/memory_rows.cpp
  native/model_rows.cpp
  native/peer_process.cpp
  native/qml_rows.cpp
  native/rounds.cpp)
qtnode_add_module(bench ENTRY backend/index.ts URI Bench.Backend NAMESPACE backend)
target_compile_definitions(bench PRIVATE
  "BENCH_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\""
  "BENCH_SOURCE_DIR=\"${CMAKE_CURRENT_SOURCE_DIR}\""
  "BENCH_TOOL_NODE=\"${QtNode_NODE_EXECUTABLE}\"")

add_library(raw_v8 STATIC native/raw_v8.cpp)
set_target_properties(raw_v8 PROPERTIES AUTOMOC OFF)
target_link_libraries(raw_v8 PRIVATE LibNode::Headers LibNode::LibNode)
if(LibNode_VERSION VERSION_GREATER_EQUAL 22)
  target_compile_features(raw_v8 PRIVATE cxx_std_20)
endif()
target_link_libraries(bench PRIVATE raw_v8 Qt6::Qml)
# Parsing these is most of each file's time.
target_precompile_headers(bench PRIVATE <qtnode/qtnode.h> <QtQml/QQmlEngine>)

add_executable(first_call programs/first_call.cpp)
qtnode_add_module(first_call ENTRY backend/point.ts NAMESPACE small)

add_executable(empty_application programs/empty_application.cpp)
target_link_libraries(empty_application PRIVATE Qt6::Core)
