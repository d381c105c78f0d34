# Configured by scripts/lib/engine.mjs: with Emscripten it builds the engine that ships, and
# natively it builds the Catch2 tests under ASan and UBSan.
cmake_minimum_required(VERSION 3.28)
project(whenabouts LANGUAGES CXX)

set(WHENABOUTS_PREFIX "" CACHE PATH "The toolchain's prefix, which holds the libraries")
option(WHENABOUTS_QUICK_LINK "Skip the slow optimiser of the WebAssembly link" OFF)
option(WHENABOUTS_PRECOMPILE "Precompile the libraries' headers" ON)
option(WHENABOUTS_FITTING "Build natively for speed, to fit the parameters" OFF)
option(WHENABOUTS_FUZZ "Build the libFuzzer targets" OFF)

set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-adds would round differently from one processor to the next.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
if(EMSCRIPTEN)
  # Eigen vectorises only when it also sees the SSE flag.
  add_compile_options(-DNDEBUG -fwasm-exceptions -msimd128 -msse4.2)
  set(engine_level -O3)
  # Each cell that is read, and each item that is played, passes through many small functions.
  # A full link would also merge the large ones, which browsers are then slow to optimise.
  set(inlined_level -O3 -flto=thin)
  set(api_level -Os)
elseif(WHENABOUTS_FITTING)
  add_compile_options(-DNDEBUG -gline-tables-only -march=native)
  set(engine_level -O3)
  set(inlined_level -O3)
  set(api_level -O0)
else()
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  set(engine_level -O1)
  set(inlined_level -O1)
  set(api_level -O0)
  add_compile_options(-gline-tables-only -D_GLIBCXX_ASSERTIONS ${sanitizers})
  add_link_options(${sanitizers})
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_compile_options(-msse4.2)
  endif()
  if(WHENABOUTS_FUZZ)
    # Only the parsers guide the search. The forecasts would run several times slower if traced.
    set(traced -fsanitize=fuzzer-no-link)
  endif()
endif()

include(cmake/layers.cmake)
include(cmake/precompiled.cmake)
add_subdirectory(engine)

if(EMSCRIPTEN)
  add_subdirectory(bindings)
elseif(WHENABOUTS_FUZZ)
  add_subdirectory(tests/fuzz)
else()
  add_subdirectory(fitting)
  add_subdirectory(tests/engine)
endif()
