# The only code that sees the headers of libnode, V8 and libuv.
add_library(qtnode_embed OBJECT builtin_files.cpp engine.cpp loop_driver.cpp process.cpp
  heap_guard.cpp shared_memory.cpp thread_stack.cpp)
set_target_properties(qtnode_embed PROPERTIES AUTOMOC OFF)
target_include_directories(qtnode_embed PRIVATE "${package}/include" "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(qtnode_embed PRIVATE Qt6::Core LibNode::Headers)
if(NOT MSVC)
  # libnode has no RTTI, so a host that builds with UBSan could not link this check.
  target_compile_options(qtnode_embed PRIVATE -fno-sanitize=vptr)
endif()
if(LibNode_VERSION VERSION_GREATER_EQUAL 22)
  target_compile_features(qtnode_embed PRIVATE cxx_std_20)
endif()

set(QTNODE_BUILTIN_PATHS "")
foreach(path IN LISTS LibNode_BUILTINS)
  string(APPEND QTNODE_BUILTIN_PATHS "\"${path}\", ")
endforeach()
if(LibNode_BUILTINS_ROOT)
  set(QTNODE_REDIRECTS_BUILTINS ON)
endif()
configure_file(libnode_config.h.in libnode_config.h @ONLY)
