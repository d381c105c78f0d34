#include "stats/draws.hpp"

#include <cmath>

#include "stats/probability.hpp"

namespace whenabouts {

Quantile::Tables::Tables() {
  for (std::uint32_t step = 0; step < kCount; ++step) {
    const double share = Quantile{step}.uniform();
    exponential[step] = static_cast<float>(-std::log1p(-share));
    normal[step] = static_cast<float>(normalQuantile(share));
    student[step] = static_cast<float>(studentQuantile(share, kFreedom));
  }
}

const Quantile::Tables Quantile::kTables;

}  // namespace whenabouts
