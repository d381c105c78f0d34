#include "core/parameters.hpp"

#include <cstddef>

namespace whenabouts {
namespace {

constexpr std::size_t kCountInFile = [] {
  std::size_t count = 0;
#define PARAMETER(name, value) ++count;
#include "parameters.inc"
#undef PARAMETER
  return count;
}();
static_assert(kCountInFile * sizeof(double) == sizeof(Parameters),
              "engine/parameters.json must give every member of Parameters");

}  // namespace

constinit const Parameters kParameters = [] {
  Parameters parameters;
#define PARAMETER(name, value) parameters.name = (value);
#include "parameters.inc"
#undef PARAMETER
  return parameters;
}();

}  // namespace whenabouts
