#[=======================================================================[.rst:
qtnode_deploy
-------------

::

  qtnode_deploy(<target> [DESTINATION <folder>] [NO_ARCHIVE] [FILES <path>...] [PACKAGES <name>...]
                [QML_IMPORTS <uri>...] [QT_PLUGINS <path>...]
                [APP_NAME <text>] [APP_COMMENT <text>] [APP_ORGANIZATION <text>]
                [APP_VERSION <text>] [APP_ICON <file>] [APP_CATEGORIES <name>...])

Adds the target ``<target>_deploy``, which makes a folder that runs without Qt or Node installed, a
.tar.gz of it, and for a program one .run file that holds it all. ``target`` is a program or the
plugin of a QML module. ``DESTINATION`` is relative to the current build folder, and is by default
``deploy/<target>`` in the top one. The next four lists name what only the running program would
show: files and folders to put beside it, npm packages, QML modules, and files or folders under Qt's
plugin folder. The ``APP_`` keywords fill the .desktop file, in place of what ``qtnode_add_app`` was
given. ``qtnode deploy`` follows all of them too.
#]=======================================================================]

include("${CMAKE_CURRENT_LIST_DIR}/QtNodeArguments.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeTargets.cmake")

# Qt's targets may not be visible at the top, where the project is described.
get_property(_qtnode_qtpaths TARGET Qt6::qtpaths PROPERTY LOCATION)
set_property(GLOBAL PROPERTY _QTNODE_QTPATHS "${_qtnode_qtpaths}")
unset(_qtnode_qtpaths)

include_guard(GLOBAL)

function(qtnode_deploy target)
  # With a prefix, since VERSION is also a likely name under FILES.
  set(app_keywords APP_NAME APP_COMMENT APP_ORGANIZATION APP_VERSION APP_ICON)
  cmake_parse_arguments(PARSE_ARGV 1 arg NO_ARCHIVE "DESTINATION;${app_keywords}"
                        "FILES;PACKAGES;QML_IMPORTS;QT_PLUGINS;APP_CATEGORIES")
  if(DEFINED arg_APP_ICON)
    get_filename_component(arg_APP_ICON "${arg_APP_ICON}" ABSOLUTE)
  endif()
  set(app_given "")
  foreach(keyword IN LISTS app_keywords ITEMS APP_CATEGORIES)
    if(DEFINED arg_${keyword})
      list(APPEND app_given ${keyword})
    endif()
  endforeach()
  _qtnode_check_deploy_arguments()
  foreach(keyword IN LISTS app_given)
    set_property(TARGET ${target} PROPERTY _QTNODE_DEPLOY_${keyword} "${arg_${keyword}}")
  endforeach()
  set(lines "")
  if(DEFINED arg_DESTINATION)
    get_filename_component(folder "${arg_DESTINATION}" ABSOLUTE
                           BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    list(APPEND lines "--destination=${folder}")
  endif()
  if(arg_NO_ARCHIVE)
    list(APPEND lines --no-archive)
  endif()
  list(TRANSFORM arg_FILES PREPEND --file=)
  list(TRANSFORM arg_PACKAGES PREPEND --package=)
  list(TRANSFORM arg_QML_IMPORTS PREPEND --qml-import=)
  list(TRANSFORM arg_QT_PLUGINS PREPEND --qt-plugin=)
  set_property(TARGET ${target} PROPERTY _QTNODE_DEPLOY_OPTIONS
    "--base=${CMAKE_CURRENT_SOURCE_DIR}" ${lines} ${arg_FILES} ${arg_PACKAGES} ${arg_QML_IMPORTS}
    ${arg_QT_PLUGINS})
  set_property(GLOBAL APPEND PROPERTY _QTNODE_DEPLOYED ${target})

  get_filename_component(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../bin/deploy.cjs" ABSOLUTE)
  add_custom_target(${target}_deploy
    COMMAND "${QtNode_NODE_EXECUTABLE}" "${script}" "${CMAKE_BINARY_DIR}" "$<CONFIG>" ${target}
    COMMENT "Deploying ${target}"
    VERBATIM)
  # The adapter is read for its licences, also if the program does not link the core.
  add_dependencies(${target}_deploy ${target} qtnode_adapter qtnode_node)
endfunction()

function(_qtnode_check_deploy_arguments)
  _qtnode_check_addition(qtnode_deploy deploy "a deployment")
  get_target_property(original ${target} ALIASED_TARGET)
  get_target_property(imported ${target} IMPORTED)
  get_target_property(type ${target} TYPE)
  if(original)
    set(problem "${target} is an alias. Name ${original} itself")
  elseif(imported OR NOT type MATCHES "^(EXECUTABLE|MODULE_LIBRARY|SHARED_LIBRARY)$")
    set(problem "${target} is not a program or plugin that this project compiles")
  elseif(NOT type STREQUAL "EXECUTABLE" AND (DEFINED arg_QML_IMPORTS OR DEFINED arg_QT_PLUGINS))
    set(problem "QML_IMPORTS and QT_PLUGINS are for programs. A plugin gets Qt from its host")
  elseif(NOT type STREQUAL "EXECUTABLE" AND app_given)
    list(GET app_given 0 keyword)
    set(problem "${keyword} is for programs. A plugin has no .desktop file")
  elseif(DEFINED arg_APP_ICON AND (NOT EXISTS "${arg_APP_ICON}" OR IS_DIRECTORY "${arg_APP_ICON}"))
    set(problem "APP_ICON ${arg_APP_ICON} is not a file")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    set(problem "${arg_KEYWORDS_MISSING_VALUES} needs a value")
  else()
    return()
  endif()
  message(FATAL_ERROR "qtnode_deploy: ${problem}.")
endfunction()

# In hexadecimal, so that no text is taken for a list, a generator expression or a further line.
function(_qtnode_describe_app target result)
  set(lines "")
  foreach(key IN ITEMS NAME COMMENT ORGANIZATION VERSION ICON CATEGORIES)
    foreach(property IN ITEMS _QTNODE_DEPLOY_APP_${key} _QTNODE_APP_${key})
      get_property(text TARGET ${target} PROPERTY ${property})
      string(HEX "${text}" hex)
      if(NOT hex STREQUAL "")
        string(TOLOWER "--app-${key}=${hex}" line)
        list(APPEND lines "${line}")
        break()
      endif()
    endforeach()
  endforeach()
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

function(_qtnode_describe_binary target result)
  get_property(type TARGET ${target} PROPERTY TYPE)
  get_property(options TARGET ${target} PROPERTY _QTNODE_DEPLOY_OPTIONS)
  _qtnode_describe_app(${target} app)
  set(lines "--target=${target}" "--type=${type}" "--binary=$<TARGET_FILE:${target}>" ${options}
            ${app})
  _qtnode_parts_of(${target} parts)
  foreach(part IN LISTS parts)
    get_property(flags TARGET ${part} PROPERTY _QTNODE_GENERATOR_FLAGS)
    get_property(uri TARGET ${part} PROPERTY QT_QML_MODULE_URI)
    get_property(imports TARGET ${part} PROPERTY QT_QML_IMPORT_PATH)
    get_property(folder TARGET ${part} PROPERTY BINARY_DIR)
    get_directory_property(output DIRECTORY "${folder}" DEFINITION QT_QML_OUTPUT_DIRECTORY)
    list(APPEND imports ${output} "${folder}")
    _qtnode_describe_sources(${part} sources)
    list(FILTER flags INCLUDE REGEX "^--out=")
    list(FILTER sources INCLUDE REGEX "^--qrc=|\\.qml$")
    list(TRANSFORM imports PREPEND --import-path=)
    list(APPEND lines ${flags} ${sources} ${imports})
    if(uri)
      list(APPEND lines "--uri=${uri}")
    endif()
  endforeach()
  list(REMOVE_DUPLICATES lines)
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

# Writes what src-ts/deploy/description.ts reads. `qtnode deploy` sets _QTNODE_DESCRIBE.
function(_qtnode_describe_project)
  get_property(deployed GLOBAL PROPERTY _QTNODE_DEPLOYED)
  if(NOT deployed AND NOT _QTNODE_DESCRIBE)
    return()
  endif()
  get_property(core TARGET qtnode PROPERTY BINARY_DIR)
  get_property(qtpaths GLOBAL PROPERTY _QTNODE_QTPATHS)
  get_directory_property(builtins DIRECTORY "${core}" DEFINITION LibNode_BUILTINS)
  get_directory_property(root DIRECTORY "${core}" DEFINITION LibNode_BUILTINS_ROOT)
  list(TRANSFORM builtins PREPEND --builtin=)
  set(lines "--cmake=${CMAKE_COMMAND}" "--qtpaths=${qtpaths}" "--adapter=${core}/generated"
    "--helper=$<TARGET_FILE:qtnode_node>" "--source-folder=${CMAKE_SOURCE_DIR}"
    "--builtins-root=${root}" ${builtins})
  if(CMAKE_CROSSCOMPILING)
    list(APPEND lines --cross-build)
  endif()

  _qtnode_targets_under("${CMAKE_SOURCE_DIR}" "EXECUTABLE|MODULE_LIBRARY|SHARED_LIBRARY" binaries)
  foreach(binary IN LISTS binaries)
    _qtnode_describe_binary(${binary} more)
    list(APPEND lines ${more})
    # Which plugins a program imports is known only once its QML has been scanned.
    get_property(type TARGET ${binary} PROPERTY TYPE)
    if(NOT type STREQUAL "EXECUTABLE" AND more MATCHES ";--uri=")
      foreach(target IN LISTS deployed)
        add_dependencies(${target}_deploy ${binary})
      endforeach()
    endif()
  endforeach()
  list(JOIN lines "\n" text)
  file(GENERATE OUTPUT "${CMAKE_BINARY_DIR}/_qtnode/deploy-$<CONFIG>.txt" CONTENT "${text}\n")
endfunction()

# Last, when each program has all its modules, libraries and resources.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _qtnode_describe_project)
