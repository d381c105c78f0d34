# The program behind `npm run score` and `npm run fit`. It does not ship.
file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
list(FILTER sources EXCLUDE REGEX "main.cpp$")
link_headers(fitting "${CMAKE_CURRENT_SOURCE_DIR}" fitting folder)
add_library(fitting STATIC ${sources})
target_include_directories(fitting PUBLIC "${folder}")
target_include_directories(fitting SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/generated")
target_compile_options(fitting PRIVATE ${engine_level})
target_link_libraries(fitting PUBLIC delivery reading json)

add_executable(fitter main.cpp)
target_link_libraries(fitter PRIVATE fitting)
