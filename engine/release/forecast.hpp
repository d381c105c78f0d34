#pragma once

#include "release/result.hpp"

namespace whenabouts::release {

/// The method `auto`: a plan whose what-ifs are about one piece of work, its row `all`.
Result forecast(const Context& context, const Options& options);

}  // namespace whenabouts::release
