#pragma once

#include "papers/release/working.hpp"

namespace whenabouts::release {

struct PaperResult : Result, Working {};

/// By Kibarar's regression, or by the plain bootstrap beside it.
PaperResult forecastByPaper(const Context& context, const Options& options);

}  // namespace whenabouts::release
