#include "flow/runs.hpp"

#include "flow/pace_run.hpp"

namespace whenabouts {

std::vector<double> timesFor(const Workstream& stream, double amount, Runs runs) {
  PaceRun paceRun(stream);
  std::vector<double> times(runs.count);
  for (int run = 0; run < runs.count; ++run) {
    paceRun.restart(runs.seed, run);
    times[run] = paceRun.timeFor(amount);
  }
  return times;
}

}  // namespace whenabouts
