# Instruments the core and the tests for QTNODE_SANITIZE. Qt and libnode stay as they are.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "QTNODE_SANITIZE needs Clang, for libFuzzer.")
endif()

if(QTNODE_SANITIZE STREQUAL "address")
  # libnode has no RTTI, which the vptr check needs.
  set(sanitizers -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
  # The fuzzer shares this build. The assertions catch an index that is past a container's size but
  # within its capacity.
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
elseif(QTNODE_SANITIZE STREQUAL "thread")
  set(sanitizers -fsanitize=thread)
else()
  message(FATAL_ERROR "QTNODE_SANITIZE is ${QTNODE_SANITIZE}, but must be address or thread.")
endif()

# Optimising instrumented code takes longer than it saves in the tests.
add_compile_options(${sanitizers} -O0 -gline-tables-only -fno-omit-frame-pointer)
add_link_options(${sanitizers})
add_compile_definitions(QTNODE_SANITIZED)
