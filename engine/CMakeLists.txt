add_header_library(boost boost)
add_header_library(eigen eigen3/Eigen)
add_header_library(eigen eigen3/unsupported)
add_header_library(fast_float fast_float)
add_header_library(json nlohmann)

precompiled_options(layer_options ${engine_level})
add_layer(core PUBLIC boost)
add_layer(stats PUBLIC core PRIVATE eigen)
add_layer(flow PUBLIC stats)

foreach(kind progress defects effort)
  add_layer(${kind} PUBLIC delivery)
endforeach()
add_layer(outlook PUBLIC delivery)
add_layer(plan PUBLIC outlook)
add_layer(release PUBLIC plan)
add_layer(epics PUBLIC plan)
add_layer(deadline PUBLIC outlook progress)
add_layer(papers PUBLIC release epics deadline defects effort)

precompiled_options(layer_options "${inlined_level}" boost/unordered/unordered_flat_map.hpp)
add_layer(delivery PUBLIC flow)
precompiled_options(layer_options "${inlined_level};${traced}" boost/unordered/unordered_flat_map.hpp)
add_layer(reading PUBLIC core PRIVATE fast_float json)

# Building JSON is most of the code and little of the time. Not -Oz: that inlines nothing, and the
# linker would keep its slow copies of the standard library's templates for every other folder.
precompiled_options(layer_options "${api_level};${traced}" nlohmann/json.hpp)
add_layer(api PUBLIC reading papers json)

set(holiday_script "${PROJECT_SOURCE_DIR}/scripts/holiday_table.py")
set(holiday_table "${CMAKE_BINARY_DIR}/generated/holiday_table.inc")
add_custom_command(
  OUTPUT "${holiday_table}"
  COMMAND "${WHENABOUTS_PREFIX}/bin/python" "${holiday_script}" "${holiday_table}"
  DEPENDS "${holiday_script}"
  COMMENT "Listing public holidays")
add_custom_target(holiday_table DEPENDS "${holiday_table}")
add_dependencies(core holiday_table)
target_include_directories(core SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/generated")

set(declared_options "${CMAKE_BINARY_DIR}/generated/declared_options.inc")
file(GLOB declarations CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/bindings/options/*.ts"
  "${PROJECT_SOURCE_DIR}/bindings/types/*.ts" "${PROJECT_SOURCE_DIR}/scripts/lib/declarations.mjs")
set(options_script "${PROJECT_SOURCE_DIR}/scripts/declare-options.mjs")
add_custom_command(
  OUTPUT "${declared_options}"
  COMMAND "${WHENABOUTS_PREFIX}/bin/node" "${options_script}" "${declared_options}"
  DEPENDS "${options_script}" ${declarations}
  COMMENT "Listing the declared options")
add_custom_target(declared_options DEPENDS "${declared_options}")
add_dependencies(api declared_options)
target_include_directories(api SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/generated")

set(parameter_lines "${CMAKE_BINARY_DIR}/generated/parameters.inc")
set(parameters_script "${PROJECT_SOURCE_DIR}/scripts/declare-parameters.mjs")
set(parameter_file "${CMAKE_CURRENT_SOURCE_DIR}/parameters.json")
add_custom_command(
  OUTPUT "${parameter_lines}"
  COMMAND "${WHENABOUTS_PREFIX}/bin/node" "${parameters_script}" "${parameter_file}" "${parameter_lines}"
  DEPENDS "${parameters_script}" "${parameter_file}"
  COMMENT "Listing the parameters")
add_custom_target(parameters DEPENDS "${parameter_lines}")
add_dependencies(core parameters)
