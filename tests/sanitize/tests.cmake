# Qt 6.4 compares two empty lists by giving memcmp a null pointer, and the hand-written twin does that.
target_compile_options(test_twins PRIVATE -fno-sanitize=nonnull-attribute)

# The rest chooses what is worth running under ThreadSanitizer, and prepares it.
if(NOT QTNODE_SANITIZE STREQUAL "thread")
  return()
endif()

# The linker wraps only the calls that it sees, so the core must be static.
set_property(TARGET qtnode PROPERTY _QTNODE_HAS_PLUGIN OFF)
file(STRINGS sanitize/future_order.cpp wraps REGEX "^ORDER")
list(TRANSFORM wraps REPLACE "^ORDER.([A-Za-z0-9_]+).*" "LINKER:--wrap=\\1")
add_library(future_order OBJECT sanitize/future_order.cpp)
target_link_libraries(future_order PRIVATE Qt6::Core)
target_link_options(future_order INTERFACE ${wraps})
foreach(name IN ITEMS faults host threads workers)
  target_link_libraries(test_${name} PRIVATE future_order)
endforeach()
# The test asks for GCC's macro, which Clang 19 lacks.
target_compile_definitions(test_threads PRIVATE __SANITIZE_THREAD__)

# Registers the functions that follow, of a test whose others have only one thread.
function(add_threaded_part name)
  add_test(NAME ${name}_threaded COMMAND test_${name} ${ARGN}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
  set_tests_properties(${name}_threaded PROPERTIES
                       LABELS threaded TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endfunction()

add_threaded_part(faults anotherThreadInterrupts interruptStopsAnIdleRuntimeAndAWaitingImport
                  theTimeLimitEndsALoop theTimeLimitSparesWaiting)
add_threaded_part(host reachesAnotherThreadByPromise)
set_property(TEST threads workers APPEND PROPERTY LABELS threaded)
