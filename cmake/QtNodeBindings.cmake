#[=======================================================================[.rst:
qtnode_add_bindings
-------------------

::

  qtnode_add_bindings(<target> QT <module>...)
  qtnode_add_bindings(<target> NAME <name> HEADERS <file>... [RULES <file.ts>])

Lets the modules and scripts of ``target`` import C++ classes. ``QT`` finds, links and binds modules
of Qt and those that they need: ``Widgets`` gives ``qtnode/widgets``, ``qtnode/gui`` and
``qtnode/core``. ``NAME`` binds what ``HEADERS`` declare as ``qtnode/<name>``, which may use all that
earlier calls have bound. ``RULES`` says what the headers cannot, such as who owns an object.

``<target>_bindings.d.ts``, in the target's build folder, declares them all for editors. The target
``<target>_generate_bindings`` writes them and compiles nothing, and ``<target>_bindings_report``
prints what is not bound, and why.
#]=======================================================================]

include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeBindingsGenerate.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeFindQt.cmake")

function(qtnode_add_bindings target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAME;RULES" "QT;HEADERS")
  _qtnode_check_bindings_arguments()
  _qtnode_find_castxml()

  if(DEFINED arg_QT)
    _qtnode_note_variables()
    find_package(Qt6 6.4 QUIET OPTIONAL_COMPONENTS ${arg_QT})
    _qtnode_hand_on_variables()
  endif()

  _qtnode_prepare_for_bindings(${target})
  if(DEFINED arg_NAME)
    _qtnode_bind_headers()
  endif()
  foreach(module IN LISTS arg_QT)
    _qtnode_bind_qt_module(${target} ${module})
  endforeach()
endfunction()

function(_qtnode_check_bindings_arguments)
  foreach(name IN ITEMS original imported type bound absent)
    set(${name} "")
  endforeach()
  if(TARGET ${target})
    get_target_property(original ${target} ALIASED_TARGET)
    get_target_property(imported ${target} IMPORTED)
    get_target_property(type ${target} TYPE)
    get_target_property(bound ${target} _QTNODE_BOUND_NAMES)
  endif()
  foreach(file IN LISTS arg_HEADERS arg_RULES)
    get_filename_component(path "${file}" ABSOLUTE)
    if(NOT EXISTS "${path}" OR IS_DIRECTORY "${path}")
      set(absent "${path}")
    endif()
  endforeach()
  set(misspelt ${arg_QT})
  list(FILTER misspelt EXCLUDE REGEX "^[A-Z0-9][A-Za-z0-9]*$")

  if(NOT TARGET ${target})
    set(problem "${target} is not a target")
  elseif(original)
    set(problem "${target} is an alias. Name ${original} itself")
  elseif(imported OR type MATCHES "^(UTILITY|INTERFACE_LIBRARY)$")
    set(problem "${target} is not a program or library that this project compiles")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    set(problem "unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    set(problem "${arg_KEYWORDS_MISSING_VALUES} needs a value")
  elseif(DEFINED arg_QT AND (DEFINED arg_NAME OR DEFINED arg_HEADERS OR DEFINED arg_RULES))
    set(problem "QT takes a call of its own, without NAME, HEADERS or RULES")
  elseif(NOT "${misspelt}" STREQUAL "")
    set(problem "QT takes names as find_package does, such as Widgets, not ${misspelt}")
  elseif(DEFINED arg_QT)
    return()
  elseif(NOT DEFINED arg_NAME OR NOT DEFINED arg_HEADERS)
    set(problem "either QT, or both NAME and HEADERS, are required")
  elseif(NOT arg_NAME MATCHES "^[a-z][a-z0-9_]*$")
    set(problem "NAME ${arg_NAME} is not made of small letters, digits and underscores")
  elseif(arg_NAME IN_LIST bound)
    set(problem "${target} already has bindings named ${arg_NAME}")
  elseif(arg_NAME MATCHES "^(core|gui|widgets)$")
    set(problem "NAME ${arg_NAME} is that of a module of Qt. Choose another")
  elseif(absent)
    set(problem "${absent} is not a file")
  elseif(DEFINED arg_RULES AND NOT arg_RULES MATCHES "\\.ts$")
    set(problem "RULES must name a .ts file")
  else()
    return()
  endif()
  message(FATAL_ERROR "qtnode_add_bindings: ${problem}.")
endfunction()

# Not target_link_libraries, whose plain and keyword forms cannot be mixed on the user's target.
function(_qtnode_link_bindings target library)
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${library})
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${library})
endfunction()

# Adds what a target has once, however many modules are bound for it.
function(_qtnode_prepare_for_bindings target)
  get_property(is_prepared TARGET ${target} PROPERTY _QTNODE_BINDINGS SET)
  if(is_prepared)
    return()
  endif()
  _qtnode_link_bindings(${target} QtNode::QtNode)

  get_property(folder TARGET ${target} PROPERTY BINARY_DIR)
  set(declarations "${folder}/${target}_bindings.d.ts")
  set_property(TARGET ${target} PROPERTY _QTNODE_BINDINGS "${declarations}")
  # Read late, since further calls may follow.
  set(folders "$<TARGET_PROPERTY:${target},_QTNODE_BOUND_FOLDERS>")
  set(before "/// <reference path=\"")
  set(after "/declarations.d.ts\" /$<ANGLE-R>\n")
  file(GENERATE OUTPUT "${declarations}" CONTENT
       "// Generated by qtnode_add_bindings.\n${before}$<JOIN:${folders},${after}${before}>${after}")

  add_custom_target(${target}_generate_bindings)
  # Modules and host types may have been added before. Those that follow see to this themselves.
  get_property(dependents TARGET ${target} PROPERTY _QTNODE_GENERATORS)
  if(TARGET ${target}_host_types)
    list(APPEND dependents ${target}_host_types)
  endif()
  foreach(dependent IN LISTS dependents target)
    add_dependencies(${dependent} ${target}_generate_bindings)
  endforeach()

  get_filename_component(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../bin/generate.cjs" ABSOLUTE)
  add_custom_target(${target}_bindings_report
    COMMAND "${QtNode_NODE_EXECUTABLE}" "${script}" "--bindings-report=${declarations}"
    VERBATIM)
  add_dependencies(${target}_bindings_report ${target}_generate_bindings)
  set_property(GLOBAL APPEND PROPERTY _QTNODE_TARGETS_WITH_BINDINGS ${target})
endfunction()

# Notes that `target` has the module that `generator` writes.
function(_qtnode_note_bound target generator)
  foreach(key IN ITEMS NAME FOLDER)
    get_property(value TARGET ${generator} PROPERTY _QTNODE_BOUND_${key})
    set_property(TARGET ${target} APPEND PROPERTY _QTNODE_BOUND_${key}S "${value}")
  endforeach()
  get_property(folder TARGET ${generator} PROPERTY _QTNODE_BOUND_FOLDER)
  set_source_files_properties("${folder}/anchor.cpp" TARGET_DIRECTORY ${target} PROPERTIES
                              SKIP_AUTOGEN ON SKIP_PRECOMPILE_HEADERS ON)
  set_property(TARGET ${target} APPEND PROPERTY _QTNODE_BOUND_GENERATORS ${generator})
  add_dependencies(${target}_generate_bindings ${generator})
endfunction()

# The modules of Qt that `module` links publicly, each after those that it needs itself.
function(_qtnode_qt_modules_under module result)
  set(found "")
  get_property(links TARGET Qt6::${module} PROPERTY INTERFACE_LINK_LIBRARIES)
  list(FILTER links INCLUDE REGEX "^Qt6::[A-Za-z0-9]+$")
  list(FILTER links EXCLUDE REGEX "Private$")
  foreach(link IN LISTS links)
    get_property(type TARGET ${link} PROPERTY TYPE)
    if(type MATCHES "^(SHARED|STATIC)_LIBRARY$")
      string(REPLACE "Qt6::" "" other "${link}")
      _qtnode_qt_modules_under(${other} more)
      list(APPEND found ${more} ${other})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES found)
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# A module of Qt is generated and compiled once, for all the targets of a build.
function(_qtnode_bind_qt_module target module)
  set(type "")
  if(TARGET Qt6::${module})
    get_property(type TARGET Qt6::${module} PROPERTY TYPE)
  endif()
  if(NOT type)
    message(FATAL_ERROR "qtnode_add_bindings: Qt has no module ${module}, or its development files "
                        "are not installed. Names are written as for find_package, such as Widgets.")
  elseif(module MATCHES "Private$" OR NOT type MATCHES "^(SHARED|STATIC)_LIBRARY$")
    message(FATAL_ERROR "qtnode_add_bindings: Qt6::${module} is no library with public classes.")
  endif()

  string(TOLOWER "${module}" name)
  set(library qtnode_bindings_${name})
  get_property(generators TARGET ${target} PROPERTY _QTNODE_BOUND_GENERATORS)
  get_property(names TARGET ${target} PROPERTY _QTNODE_BOUND_NAMES)
  if("${library}_generate" IN_LIST generators)
    return()
  elseif(name IN_LIST names)
    message(FATAL_ERROR "qtnode_add_bindings: ${target} already has bindings named ${name}, which is "
                        "the name of Qt's ${module}. Give yours another NAME.")
  endif()

  _qtnode_qt_modules_under(${module} used_modules)
  foreach(used IN LISTS used_modules)
    _qtnode_bind_qt_module(${target} ${used})
  endforeach()
  if(NOT TARGET ${library})
    # In the core's build folder, whose files the cache takes for the same in every project.
    add_subdirectory("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../src-cpp/qt-bindings"
                     "${CMAKE_BINARY_DIR}/_qtnode/qt-bindings/${name}" EXCLUDE_FROM_ALL)
  endif()
  _qtnode_link_bindings(${target} "${library};Qt6::${module}")
  _qtnode_note_bound(${target} ${library}_generate)
endfunction()

# Reads the variables of qtnode_add_bindings. The code becomes part of the target itself, since it
# needs that one's flags and symbols.
function(_qtnode_bind_headers)
  set(generator ${target}_${arg_NAME}_bindings_generate)
  get_property(folder TARGET ${target} PROPERTY BINARY_DIR)
  string(APPEND folder "/${target}_${arg_NAME}_bindings_qtnode")
  set(description "")
  foreach(keyword IN ITEMS HEADERS RULES)
    set(paths "")
    foreach(file IN LISTS arg_${keyword})
      get_filename_component(path "${file}" ABSOLUTE)
      list(APPEND paths "${path}")
    endforeach()
    string(TOLOWER "${keyword}" key)
    string(APPEND description "${arg_NAME}.${key}=${paths}\n")
    set_property(TARGET ${target} APPEND PROPERTY _QTNODE_BOUND_SOURCES ${paths})
  endforeach()
  get_property(uses TARGET ${target} PROPERTY _QTNODE_BOUND_GENERATORS)
  _qtnode_add_bindings_generator(${generator} "${folder}" NAME ${arg_NAME} FLAGS_OF ${target}
    DESCRIPTION "${description}" PARTS 1 USES ${uses})
  # A header may include qtnode's, one of which is generated.
  add_dependencies(${generator} qtnode_adapter)

  set(part "${folder}/part1.cpp")
  _qtnode_bindings_compile_options(options)
  set_source_files_properties("${part}" TARGET_DIRECTORY ${target} PROPERTIES
    GENERATED ON COMPILE_OPTIONS "${options}" CXX_SCAN_FOR_MODULES OFF SKIP_AUTOGEN ON SKIP_LINTING ON
    SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(${target} PRIVATE "${part}" "${folder}/anchor.cpp")
  get_property(type TARGET ${target} PROPERTY TYPE)
  if(type STREQUAL "STATIC_LIBRARY")
    # Nothing else names the library's copy, so the linker would drop that.
    target_sources(${target} INTERFACE "$<BUILD_INTERFACE:${folder}/anchor.cpp>")
  endif()
  _qtnode_note_bound(${target} ${generator})
endfunction()

# For `qtnode bindings`, which builds the target and reads the list.
function(_qtnode_list_bindings)
  get_property(targets GLOBAL PROPERTY _QTNODE_TARGETS_WITH_BINDINGS)
  add_custom_target(qtnode_all_bindings)
  set(lines "")
  foreach(target IN LISTS targets)
    add_dependencies(qtnode_all_bindings ${target}_generate_bindings)
    get_property(declarations TARGET ${target} PROPERTY _QTNODE_BINDINGS)
    string(APPEND lines "${target}=${declarations}\n")
  endforeach()
  file(WRITE "${CMAKE_BINARY_DIR}/_qtnode/bindings.txt" "${lines}")
endfunction()

cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _qtnode_list_bindings)
