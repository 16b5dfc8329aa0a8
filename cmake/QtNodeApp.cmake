#[=======================================================================[.rst:
qtnode_add_app
--------------

::

  qtnode_add_app(<target> ENTRY <file> URI <uri> QML <file>... [RESOURCES <file>...]
                 [NAME <text>] [ORGANIZATION <text>] [VERSION <text>] [ICON <file>]
                 [NAMESPACE <name>] [EXTERNAL <package>...] [MAIN <file>])
  qtnode_add_app(<target> ENTRY <file> WIDGETS [RESOURCES <file>...]
                 [NAME <text>] [ORGANIZATION <text>] [VERSION <text>] [ICON <file>]
                 [EXTERNAL <package>...] [MAIN <file>])

Makes the Qt Quick program ``target``, which shows the first of ``QML``. ``QML`` and ``RESOURCES``
form the QML module ``App``, under ``qrc:/App/``. ``ENTRY``, ``URI``, ``EXTERNAL`` and ``NAMESPACE``,
by default ``backend``, go to ``qtnode_add_module``. ``NAME``, ``ORGANIZATION``, ``VERSION`` and
``ICON`` are what the desktop knows the program by. ``MAIN`` replaces the supplied entry point,
``src-cpp/app/main.cpp``. It may include ``<qtnode_app.h>``, and gets the strings ``QTNODE_APP_NAME``
and ``QTNODE_APP_QML``.

With ``WIDGETS`` it makes a Qt Widgets program, which runs ``ENTRY`` with Qt's Core, Gui and Widgets
bound. ``RESOURCES``, and the forms and images that are found, lie under ``qrc:/App/``. Its entry
point is ``src-cpp/app/widgets_main.cpp``.
#]=======================================================================]

include("${CMAKE_CURRENT_LIST_DIR}/QtNodeAppFiles.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeAppIdentity.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeAppQml.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeAppWidgets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeFindQt.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeQmlLint.cmake")

# No macro, since that would read the quotes, backslashes and ${...} in a NAME a second time.
function(qtnode_add_app)
  # These values are text, which may hold a semicolon or look like a keyword.
  set(texts NAME ORGANIZATION VERSION ICON)
  foreach(keyword IN LISTS texts)
    set(app_${keyword} "")
  endforeach()
  set(others "")
  set(index 0)
  while(index LESS ARGC)
    set(word "${ARGV${index}}")
    math(EXPR index "${index} + 1")
    if(index EQUAL 1 OR NOT word IN_LIST texts)
      list(APPEND others "${word}")
    elseif(index EQUAL ARGC)
      message(FATAL_ERROR "qtnode_add_app: ${word} needs a value.")
    else()
      set(app_${word} "${ARGV${index}}")
      math(EXPR index "${index} + 1")
    endif()
  endwhile()

  _qtnode_note_variables()
  if("WIDGETS" IN_LIST others)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)
  else()
    find_package(Qt6 6.4 QUIET OPTIONAL_COMPONENTS Widgets)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Quick)
  endif()
  _qtnode_hand_on_variables()
  _qtnode_add_app(${others})
endfunction()

function(_qtnode_add_app target)
  cmake_parse_arguments(PARSE_ARGV 1 arg WIDGETS "ENTRY;URI;NAMESPACE;MAIN" "QML;RESOURCES;EXTERNAL")
  _qtnode_check_app_arguments()
  _qtnode_check_app_identity()
  _qtnode_app_files(qml QML)
  _qtnode_app_files(resources RESOURCES)
  set(qml_url "")
  set(main widgets_main.cpp)
  if(NOT arg_WIDGETS)
    list(GET qml 0 window)
    set(qml_url "qrc:/App/${window}")
    set(main main.cpp)
  endif()

  if(DEFINED arg_MAIN)
    qt6_add_executable(${target} "${arg_MAIN}")
    target_compile_definitions(${target} PRIVATE
      "QTNODE_APP_NAME=\"${target}\"" "QTNODE_APP_QML=\"${qml_url}\"")
  else()
    get_filename_component(main "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../src-cpp/app/${main}" ABSOLUTE)
    qt6_add_executable(${target} "${main}")
  endif()
  set_target_properties(${target} PROPERTIES AUTOMOC ON)
  if(NOT TARGET qtnode_app)
    add_subdirectory("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../src-cpp/app"
                     "${CMAKE_BINARY_DIR}/_qtnode/app" EXCLUDE_FROM_ALL)
  endif()
  _qtnode_add_app_identity()

  set(external "")
  if(arg_EXTERNAL)
    set(external EXTERNAL ${arg_EXTERNAL})
  endif()
  if(arg_WIDGETS)
    _qtnode_add_app_widgets()
    return()
  endif()

  target_link_libraries(${target} PRIVATE QtNode::Quick qtnode_app)
  # Qt.labs.platform makes its tray icon, menus and dialogs of widgets where the desktop offers none.
  if(TARGET Qt6::Widgets)
    target_link_libraries(${target} PRIVATE Qt6::Widgets)
  endif()
  if(NOT DEFINED arg_NAMESPACE)
    set(arg_NAMESPACE backend)
  endif()
  qtnode_add_module(${target} ENTRY "${arg_ENTRY}" URI ${arg_URI} NAMESPACE ${arg_NAMESPACE}
                    ${external})
  _qtnode_add_app_qml()
endfunction()

function(_qtnode_check_app_arguments)
  if(TARGET ${target})
    set(problem "${target} is a target already. To add TypeScript to it, use qtnode_add_module")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    set(problem "unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    set(problem "${arg_KEYWORDS_MISSING_VALUES} needs a value")
  elseif(arg_WIDGETS AND (DEFINED arg_QML OR DEFINED arg_URI OR DEFINED arg_NAMESPACE))
    set(problem "WIDGETS takes no QML, URI or NAMESPACE. To export classes, add a qtnode_add_module")
  elseif(arg_WIDGETS AND NOT DEFINED arg_ENTRY)
    set(problem "WIDGETS needs an ENTRY, which makes the windows")
  elseif(arg_WIDGETS)
    return()
  elseif(NOT DEFINED arg_ENTRY OR NOT DEFINED arg_URI OR NOT DEFINED arg_QML)
    set(problem "a target's name, ENTRY, URI and QML are all required, or else ENTRY and WIDGETS")
  elseif(arg_URI STREQUAL "App")
    set(problem "the URI App is that of the QML files. Take another, such as App.Backend")
  elseif(NOT arg_QML MATCHES "^[^;]*\\.qml(;|$)")
    set(problem "the first of QML is the window, and must be a .qml file")
  else()
    return()
  endif()
  message(FATAL_ERROR "qtnode_add_app: ${problem}.")
endfunction()
