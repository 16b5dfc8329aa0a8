# A new user's first minutes, outside the checkout, with the Qt and libnode that this build has found.
add_test(NAME journey
  COMMAND xvfb-run -a "${QtNode_NODE_EXECUTABLE}" --require ../../bin/typescript-hook.cjs journey.ts
    "$<TARGET_FILE:Qt6::qmllint>"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set(environment QT_QPA_PLATFORM=xcb QT_QUICK_BACKEND=software "Qt6_DIR=${Qt6_DIR}")
if(LibNode_ROOT)
  list(APPEND environment "LibNode_ROOT=${LibNode_ROOT}")
endif()
# Early, since it is long and often leaves a core to the others.
set_tests_properties(journey PROPERTIES TIMEOUT 1200 COST 100 ENVIRONMENT "${environment}")

add_test(NAME widgets_journey
  COMMAND "${QtNode_NODE_EXECUTABLE}" --require ../../bin/typescript-hook.cjs widgets-journey.ts
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
list(TRANSFORM environment REPLACE "=xcb$" "=offscreen")
set_tests_properties(widgets_journey PROPERTIES TIMEOUT 1200 ENVIRONMENT "${environment}")
# It then finds them in the cache.
set_test_targets(widgets_journey qtnode_bindings_core qtnode_bindings_gui qtnode_bindings_widgets)

# The check of QML, against real qmltypes and as this project's own description has them.
qtnode_add_module(test_lint ENTRY lint/index.ts URI Tests.Lint NAMESPACE lint PLUGIN)
add_test(NAME cli/qml-lint
  COMMAND "${QtNode_NODE_EXECUTABLE}" --require ../../bin/typescript-hook.cjs qml-lint.ts
    "${CMAKE_BINARY_DIR}" test_lint
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(cli/qml-lint PROPERTIES TIMEOUT 300)
set_test_targets(cli/qml-lint test_lint)

# The tutorial's app, which `journey` also makes. Here the linters see it, and src-cpp/app with it.
add_subdirectory(notes EXCLUDE_FROM_ALL)
add_custom_target(notes_types ALL)
add_dependencies(notes_types notes_backend_qmltyperegistration)
