#pragma once

#include "effort/history.hpp"
#include "effort/options.hpp"
#include "effort/result.hpp"

namespace whenabouts::effort {

/// The replays begin once so many stages are known.
inline constexpr int kFirstOrigin = 3;

inline bool hasWindow(const Series& series) { return series.values.size() >= Window().size(); }

/// By the method `auto`.
Result forecast(const Context& context, const Options& options);

/// What the result of every method has: the coming stages, and the track record.
Result resultOf(const Context& context, const Options& options, const Portfolio<Project>& portfolio,
                const SeriesModel& model);

}  // namespace whenabouts::effort
