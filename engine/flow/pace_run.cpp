#include "flow/pace_run.hpp"

#include <algorithm>
#include <cmath>

#include "stats/distribution.hpp"

namespace whenabouts {
namespace {

double stretchLengthAt(double time) { return std::max(1.0, std::floor(time / 6)); }

/// The log spread of the mean of so many periods' noise.
double noiseOver(double noise, double periods) {
  return std::sqrt(std::log1p(std::expm1(noise * noise) / periods));
}

}  // namespace

PaceRun::PaceRun(const Workstream& stream, PaceChange change, double horizon)
    : pace_(stream.pace), growth_(stream.growth), wholeItems_(stream.wholeItems) {
  double lastMiddle = 0;
  for (double start = 0; start < horizon;) {
    const double end = std::min(horizon, start + stretchLengthAt(start));
    const double middle = (start + end) / 2;
    const double noise = noiseOver(pace_.noise, end - start);
    // Neither a stretch's length nor the drift may change the mean of a period.
    const double driftVariance = pace_.drift * pace_.drift * middle;
    const double addedVariance = noise * noise - pace_.noise * pace_.noise + driftVariance;
    const double growthRate = growth_.rate * std::exp(-driftVariance / 2);
    const double rate = pace_.typical * std::exp(-addedVariance / 2);
    const auto add = [&](double from, double to) {
      const double factor = from >= change.from ? change.factor : 1;
      stretches_.push_back({.start = from,
                            .end = to,
                            .amount = rate * factor * stream.shareOver(from, to) * (to - from),
                            .growth = growthRate * (to - from),
                            .noise = noise,
                            .downside = 1 + (pace_.downside - 1) / (end - start),
                            .drift = pace_.drift * std::sqrt(middle - lastMiddle),
                            .continuesLast = from > start});
    };
    if (change.from > start && change.from < end) {
      add(start, change.from);
      add(change.from, end);
    } else {
      add(start, end);
    }
    lastMiddle = middle;
    start = end;
  }
}

void PaceRun::restart(std::uint64_t seed, int run, std::uint64_t team) {
  const Draws own = Draws(seed).split(keyOf("pace")).split(team);
  draws_ = own.split(0).split(run);
  logLevel_ = pace_.sigma * own.split(1).stratified(run).student();
  growthFactor_ = std::exp(growth_.sigma * (draws_.next().normal() - growth_.sigma / 2));
  const double partDone = draws_.next().uniform();
  done_.assign(1, wholeItems_ ? partDone : 0);
  added_.assign(1, 0);
}

void PaceRun::drawThrough(std::size_t stretch) {
  while (done_.size() <= stretch + 1) {
    const Stretch& next = stretches_[done_.size() - 1];
    if (!next.continuesLast) {
      logLevel_ += next.drift * draws_.next().normal();
      const double surprise = next.noise * draws_.next().normal();
      factor_ = std::exp(logLevel_ + (surprise < 0 ? next.downside * surprise : surprise));
    }
    done_.push_back(done_.back() + factor_ * next.amount);
    // New work is mostly found by doing the old, so a team that slows down also finds less.
    const double found = next.growth > 0 ? growthFactor_ * std::exp(logLevel_) * next.growth : 0;
    added_.push_back(added_.back() + found);
  }
}

double PaceRun::valueAt(const std::vector<double>& totals, double time) {
  const auto found = std::ranges::lower_bound(stretches_, time, {}, &Stretch::end);
  const auto index = std::min<std::size_t>(found - stretches_.begin(), stretches_.size() - 1);
  const Stretch& stretch = stretches_[index];
  drawThrough(index);
  const double part = std::min(1.0, (time - stretch.start) / (stretch.end - stretch.start));
  return totals[index] + part * (totals[index + 1] - totals[index]);
}

double PaceRun::doneBy(double time) { return valueAt(done_, time); }

double PaceRun::addedBy(double time) { return growth_.rate > 0 ? valueAt(added_, time) : 0; }

double PaceRun::timeFor(double amount) {
  const double all = 1;
  double time = 0;
  timesForShares(amount, {&all, 1}, {&time, 1});
  return time;
}

void PaceRun::timesForShares(double amount, std::span<const double> shares,
                             std::span<double> times) {
  std::size_t at = 0;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    const auto spareAt = [&](std::size_t edge) {
      return done_[edge] - shares[i] * (amount + added_[edge]);
    };
    for (; at < stretches_.size(); ++at) {
      drawThrough(at);
      if (spareAt(at + 1) >= 0) {
        break;
      }
    }
    if (at == stretches_.size()) {
      times[i] = kNever;
      continue;
    }
    const Stretch& stretch = stretches_[at];
    const double left = -spareAt(at);
    const double spare = spareAt(at + 1);
    const double part = left > 0 ? left / (left + spare) : 0;
    times[i] = stretch.start + part * (stretch.end - stretch.start);
  }
}

}  // namespace whenabouts
