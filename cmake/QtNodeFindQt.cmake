# Qt finishes a target at the end of its folder, with the variables that find_package has set there.
# So a function that finds Qt does so between these two macros, which hand them on to its caller.
include_guard(GLOBAL)

macro(_qtnode_note_variables)
  get_cmake_property(_qtnode_names VARIABLES)
  foreach(_qtnode_name IN LISTS _qtnode_names)
    set("_qtnode_before_${_qtnode_name}" "=${${_qtnode_name}}")
  endforeach()
endmacro()

macro(_qtnode_hand_on_variables)
  get_cmake_property(_qtnode_names VARIABLES)
  list(FILTER _qtnode_names EXCLUDE REGEX "^_qtnode_")
  foreach(_qtnode_name IN LISTS _qtnode_names)
    if(NOT DEFINED "CACHE{${_qtnode_name}}" AND
       NOT "${_qtnode_before_${_qtnode_name}}" STREQUAL "=${${_qtnode_name}}")
      set(${_qtnode_name} "${${_qtnode_name}}" PARENT_SCOPE)
    endif()
  endforeach()
endmacro()
