#include <algorithm>
#include <cmath>
#include <map>

#include "fitting/fit.hpp"

namespace whenabouts::fitting {
namespace {

using namespace delivery;

/// Where the prior of each effect is, as `features.hpp` lists them. All traits share the last.
std::vector<Prior*> priorsIn(PickParameters& pick) {
  std::vector<Prior*> priors;
  priors.reserve(kTicketFeatures.size());
  for (const TicketFeature& feature : kTicketFeatures) {
    priors.push_back(&(pick.*feature.prior));
  }
  for (QueueEffects* effects : {&pick.epic, &pick.version}) {
    for (const QueueFeature& feature : kQueueFeatures) {
      priors.push_back(&(effects->*feature.prior));
    }
  }
  priors.push_back(&pick.trait);
  return priors;
}

/// Of the posteriors of one effect, each weighed by how much it learned beyond the prior.
struct Moments {
  double weight = 0;
  double sum = 0;
  double squares = 0;

  void add(const Moments& other, double share) {
    weight += share * other.weight;
    sum += share * other.sum;
    squares += share * other.squares;
  }
};

}  // namespace

// This is one step of empirical Bayes by EM.
Parameters fitPickPriors(const Histories& histories, Parameters parameters,
                         const ParameterFile& file) {
  Parameters next = parameters;
  const std::vector<Prior*> priors = priorsIn(next.pick);
  std::vector byHistory(histories.size(), std::vector<Moments>(priors.size()));
  forEachPastDay(histories, &History::scoredDays, parameters,
                 [&](std::size_t place, const PastDay& past) {
                   const std::vector<Prior>& posterior = past.model->picks().posterior();
                   for (std::size_t effect = 0; effect < posterior.size(); ++effect) {
                     const std::size_t at = std::min(effect, priors.size() - 1);
                     const auto [mean, sd] = posterior[effect];
                     const double learned = sd > 0 ? 1 - std::pow(sd / priors[at]->sd, 2) : 0;
                     byHistory[place][at].add({1, mean, (mean * mean) + (sd * sd)}, learned);
                   }
                 });

  // Each organisation counts once, however many trackers and days it has.
  std::map<std::string, double> days;
  for (const History* history : histories) {
    days[history->organisation] += history->scoredDays().size();
  }
  for (std::size_t effect = 0; effect < priors.size(); ++effect) {
    Moments all;
    for (std::size_t place = 0; place < histories.size(); ++place) {
      all.add(byHistory[place][effect], 1 / days[histories[place]->organisation]);
    }
    if (all.weight > 0.1) {
      const double mean = all.sum / all.weight;
      *priors[effect] = {.mean = mean, .sd = std::sqrt((all.squares / all.weight) - (mean * mean))};
    }
  }
  for (const std::string& name : file.namesSetBy("likelihood")) {
    memberNamed(parameters, name) = memberNamed(next, name);
  }
  return parameters;
}

}  // namespace whenabouts::fitting
