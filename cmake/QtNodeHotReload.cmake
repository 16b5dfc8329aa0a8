#[=======================================================================[.rst:
QTNODE_HOT_RELOAD
-----------------

With this option, every program of the project that uses qtnode can be run by ``qtnode dev``, which
sets it. ``qtnode_enable_hot_reload(<target>)`` does the same for one program. Without either, a
program contains nothing of hot reload.
#]=======================================================================]

include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeQuickRebuilds.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeTargets.cmake")

option(QTNODE_HOT_RELOAD "Let `qtnode dev` reload the code of the running programs" OFF)

function(qtnode_enable_hot_reload target)
  if(NOT TARGET ${target})
    message(FATAL_ERROR "qtnode_enable_hot_reload: ${target} is not a target.")
  endif()
  set_property(TARGET ${target} PROPERTY _QTNODE_HOT_RELOAD ON)
endfunction()

function(_qtnode_add_hot_reload program)
  _qtnode_parts_of(${program} parts)
  if(NOT "qtnode" IN_LIST parts)
    return()
  endif()
  get_property(core TARGET qtnode PROPERTY SOURCE_DIR)
  set(manifest "--build=${CMAKE_BINARY_DIR}")
  foreach(part IN LISTS parts)
    get_property(folder TARGET ${part} PROPERTY SOURCE_DIR)
    get_property(flags TARGET ${part} PROPERTY _QTNODE_GENERATOR_FLAGS)
    cmake_path(IS_PREFIX core "${folder}" is_ours)
    if(flags)
      list(APPEND manifest ${flags})
      if(QTNODE_HOT_RELOAD AND NOT "--program" IN_LIST flags)
        _qtnode_precompile_for_module(${part})
      endif()
    elseif(NOT is_ours)
      _qtnode_describe_sources(${part} lines)
      get_property(found TARGET ${part} PROPERTY _QTNODE_FOUND_FILES)
      get_property(bound TARGET ${part} PROPERTY _QTNODE_BOUND_SOURCES)
      list(TRANSFORM bound PREPEND --source=)
      list(APPEND manifest ${lines} ${bound} ${found})
      # A library may be what calls loadQml. One that other programs share must stay as it is.
      get_property(type TARGET ${part} PROPERTY TYPE)
      if(QTNODE_HOT_RELOAD AND type MATCHES "^(STATIC|SHARED|OBJECT)_LIBRARY$")
        _qtnode_parts_of(${part} inner)
        if("qtnode" IN_LIST inner AND NOT "qtnode_hot" IN_LIST inner)
          set_property(TARGET ${part} APPEND PROPERTY LINK_LIBRARIES qtnode_hot)
        endif()
      endif()
    endif()
  endforeach()
  set_property(TARGET ${program} APPEND PROPERTY LINK_LIBRARIES qtnode_hot)
  if(QTNODE_HOT_RELOAD)
    _qtnode_cache_registration(${program})
    _qtnode_choose_fast_linker(${program})
  endif()
  if(QTNODE_HOT_RELOAD AND "qtnode_app" IN_LIST parts)
    target_compile_options(qtnode_app PRIVATE "${_QTNODE_LINES_ONLY}")
  endif()
  list(JOIN manifest "\n" text)
  file(GENERATE OUTPUT "$<TARGET_FILE:${program}>.qtnode-dev" CONTENT "${text}\n")
endfunction()

function(_qtnode_add_hot_reload_to_project)
  _qtnode_targets_under("${CMAKE_SOURCE_DIR}" EXECUTABLE programs)
  foreach(program IN LISTS programs)
    get_property(chosen TARGET ${program} PROPERTY _QTNODE_HOT_RELOAD)
    if(QTNODE_HOT_RELOAD OR chosen)
      _qtnode_add_hot_reload(${program})
    endif()
  endforeach()
endfunction()

# Last, when each program has all its modules, libraries and resources.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _qtnode_add_hot_reload_to_project)
