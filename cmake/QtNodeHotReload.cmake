#[=======================================================================[.rst:
QTNODE_HOT_RELOAD
-----------------

With this option, every program of the project that uses qtnode can be run by ``qtnode dev``, which
sets it. ``qtnode_enable_hot_reload(<target>)`` does the same for one program. Without either, a
program contains nothing of hot reload.
#]=======================================================================]

include_guard(GLOBAL)

option(QTNODE_HOT_RELOAD "Let `qtnode dev` reload the code of the running programs" OFF)

function(qtnode_enable_hot_reload target)
  if(NOT TARGET ${target})
    message(FATAL_ERROR "qtnode_enable_hot_reload: ${target} is not a target.")
  endif()
  set_property(TARGET ${target} PROPERTY _QTNODE_HOT_RELOAD ON)
endfunction()

# The project's targets that `target` is made of, itself first.
function(_qtnode_parts_of target result)
  set(parts "")
  set(waiting ${target})
  while(waiting)
    list(POP_FRONT waiting part)
    get_target_property(original ${part} ALIASED_TARGET)
    if(original)
      set(part ${original})
    endif()
    get_target_property(imported ${part} IMPORTED)
    if(imported OR part IN_LIST parts)
      continue()
    endif()
    list(APPEND parts ${part})
    get_property(linked TARGET ${part} PROPERTY LINK_LIBRARIES)
    get_property(passed_on TARGET ${part} PROPERTY INTERFACE_LINK_LIBRARIES)
    # A name may stand inside a generator expression.
    string(REGEX MATCHALL "[A-Za-z0-9_.+-]+(::[A-Za-z0-9_.+-]+)*" names "${linked};${passed_on}")
    foreach(name IN LISTS names)
      if(TARGET ${name})
        list(APPEND waiting ${name})
      endif()
    endforeach()
  endwhile()
  set(${result} ${parts} PARENT_SCOPE)
endfunction()

# The lines that tell `qtnode dev` of a target's sources and resources.
function(_qtnode_describe_sources target result)
  get_property(folder TARGET ${target} PROPERTY SOURCE_DIR)
  get_property(sources TARGET ${target} PROPERTY SOURCES)
  set(lines "--source=${folder}/CMakeLists.txt")
  list(FILTER sources EXCLUDE REGEX "[<>]")
  foreach(source IN LISTS sources)
    get_filename_component(source "${source}" ABSOLUTE BASE_DIR "${folder}")
    list(APPEND lines "--source=${source}")
    if(source MATCHES "\\.qrc$")
      list(APPEND lines "--qrc=${source}")
    elseif(source MATCHES "^(.*)/qrc_([^/]*)\\.cpp$")
      # Qt writes its own .qrc files beside their output. The user's are among the sources.
      list(APPEND lines "--qrc=${CMAKE_MATCH_1}/${CMAKE_MATCH_2}.qrc"
                        "--qrc=${folder}/${CMAKE_MATCH_2}.qrc")
    endif()
  endforeach()
  set(${result} "${lines}" PARENT_SCOPE)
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
    elseif(NOT is_ours)
      _qtnode_describe_sources(${part} lines)
      list(APPEND manifest ${lines})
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
  list(JOIN manifest "\n" text)
  file(GENERATE OUTPUT "$<TARGET_FILE:${program}>.qtnode-dev" CONTENT "${text}\n")
endfunction()

function(_qtnode_add_hot_reload_under folder)
  get_property(targets DIRECTORY "${folder}" PROPERTY BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(type TARGET ${target} PROPERTY TYPE)
    get_property(chosen TARGET ${target} PROPERTY _QTNODE_HOT_RELOAD)
    if(type STREQUAL "EXECUTABLE" AND (QTNODE_HOT_RELOAD OR chosen))
      _qtnode_add_hot_reload(${target})
    endif()
  endforeach()
  get_property(folders DIRECTORY "${folder}" PROPERTY SUBDIRECTORIES)
  foreach(inner IN LISTS folders)
    _qtnode_add_hot_reload_under("${inner}")
  endforeach()
endfunction()

# Last, when each program has all its modules, libraries and resources.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}"
               CALL _qtnode_add_hot_reload_under "${CMAKE_SOURCE_DIR}")
