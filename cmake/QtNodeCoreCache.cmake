#[=======================================================================[.rst:
QTNODE_CORE_CACHE
-----------------

With this option, the compiled files of the core and of Qt's bindings are kept in the user's cache, and
other projects and build folders take them from there. It is on unless qtnode itself is the project.
#]=======================================================================]

include_guard(GLOBAL)

# Has the targets that follow in the caller's folder compile through src-ts/core-cache.
function(_qtnode_use_core_cache package node_api_headers)
  set(default ON)
  if(CMAKE_SOURCE_DIR STREQUAL package)
    set(default OFF)
  endif()
  option(QTNODE_CORE_CACHE "Share the compiled core with other projects" ${default})
  if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    return()
  endif()
  set(launcher
    "${QtNode_NODE_EXECUTABLE}" "${package}/bin/compile.cjs"
    "${CMAKE_CURRENT_BINARY_DIR}" "${node_api_headers}" "${package}"
    "${CMAKE_CXX_COMPILER}" "${CMAKE_CXX_COMPILER_ID}-${CMAKE_CXX_COMPILER_VERSION}")
  # qtnode's own tests make projects, which then find Qt's bindings compiled.
  if(QTNODE_CORE_CACHE OR QTNODE_BUILD_TESTS)
    set_property(GLOBAL PROPERTY _QTNODE_BINDINGS_LAUNCHER ${launcher})
  endif()
  if(NOT QTNODE_CORE_CACHE)
    return()
  endif()
  set_property(GLOBAL PROPERTY _QTNODE_CACHE_LAUNCHER ${launcher})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${launcher} ${CMAKE_CXX_COMPILER_LAUNCHER} PARENT_SCOPE)
  # qtnode_add_app adds this one later, from the user's folder.
  cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _qtnode_compile_through_cache qtnode_app)
endfunction()

function(_qtnode_compile_through_cache target)
  get_property(cache GLOBAL PROPERTY _QTNODE_CACHE_LAUNCHER)
  if(cache AND TARGET ${target})
    get_property(own TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER)
    set_property(TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER ${cache} ${own})
  endif()
endfunction()

function(_qtnode_compile_bindings_through_cache target)
  get_property(cache GLOBAL PROPERTY _QTNODE_BINDINGS_LAUNCHER)
  get_property(own TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER)
  set_property(TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER ${cache} ${own})
endfunction()
