find_package(Catch2 3 REQUIRED PATHS "${WHENABOUTS_PREFIX}" NO_DEFAULT_PATH)

# One program for each folder of the engine, so that a change rebuilds little.
add_custom_target(engine_tests)
precompiled_options(test_options -O0 catch2/catch_test_macros.hpp nlohmann/json.hpp)
foreach(layer core stats reading flow delivery outlook plan release deadline epics progress defects effort api fitting)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${layer}/*.cpp")
  add_executable(${layer}_test ${sources})
  target_link_libraries(${layer}_test PRIVATE ${layer} json Catch2::Catch2WithMain)
  target_include_directories(${layer}_test PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
  target_compile_options(${layer}_test PRIVATE ${test_options})
  add_dependencies(engine_tests ${layer}_test)
endforeach()
foreach(layer release deadline epics defects effort)
  target_link_libraries(${layer}_test PRIVATE papers)
endforeach()

# tests/library/builds-agree.test.mjs compares this with the WebAssembly build.
add_executable(native_engine native_engine.cpp)
target_link_libraries(native_engine PRIVATE api)
target_compile_options(native_engine PRIVATE ${test_options})
add_dependencies(engine_tests native_engine)
