# What qtnode_add_app adds for WIDGETS.
include_guard(GLOBAL)

# Reads the variables of _qtnode_add_app.
function(_qtnode_add_app_widgets)
  if(NOT TARGET QtNode::Widgets)
    message(FATAL_ERROR "qtnode_add_app: WIDGETS needs Qt UI Tools, which was not found. On Debian, "
                        "install qt6-tools-dev.")
  endif()
  target_link_libraries(${target} PRIVATE QtNode::Widgets qtnode_app)
  qtnode_add_bindings(${target} QT Widgets)

  # qtnode_add_module has no keyword for this, since only an app's entry point can run such a module.
  set(_qtnode_is_program ON)
  qtnode_add_module(${target} ENTRY "${arg_ENTRY}" NAMESPACE app_entry ${external})

  if(NOT DEFINED QTNODE_FIND_APP_FILES OR QTNODE_FIND_APP_FILES)
    _qtnode_find_app_files()
  endif()
  if(resources)
    string(MAKE_C_IDENTIFIER "${target}_files" name)
    qt6_add_resources(${target} ${name} PREFIX /App FILES ${resources})
  endif()
endfunction()
