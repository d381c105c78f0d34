#include "papers/epics/working.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "papers/epics/validation.hpp"

namespace whenabouts::epics {
namespace {

constexpr double kClearDeviations = 1.96;

NamedCoefficients coefficientsOf(const Model& model) {
  const Coefficients means = model.fit().means();
  const Coefficients deviations = model.fit().standardDeviations();
  const auto& columns = model.design().columns();
  NamedCoefficients named;
  for (const auto& [prefix, part] :
       {std::pair{"mu.", &Coefficients::mu}, std::pair{"phi.", &Coefficients::phi},
        std::pair{"alpha.", &Coefficients::alpha}}) {
    for (std::size_t index = 0; index <= columns.size(); ++index) {
      const double centre = (means.*part)[index];
      const double deviation = (deviations.*part)[index];
      named.emplace_back(
          prefix + (index == 0 ? "intercept" : columns[index - 1].name),
          Coefficient{.mean = centre,
                      .sd = deviation,
                      .clear = deviation > 0 && std::abs(centre) > kClearDeviations * deviation});
    }
  }
  return named;
}

Diagnostics diagnosticsOf(const Model& model, const History& history) {
  Diagnostics diagnostics{model.fit().checks()};
  diagnostics.fit = diagnostics.usedNuts() ? FitKind::nuts : FitKind::fast;
  // Holding the intercept of phi is still the constant Beta to a user.
  diagnostics.model = std::min(model.fit().overrun.form, Form::constantBeta);
  diagnostics.poor = diagnostics.isPoor();
  for (const Epic* epic : history.finished()) {
    ++diagnostics.epics;
    diagnostics.rows += model.design().rowsLearnt(*epic);
  }
  diagnostics.dspRule = history.dspRule;
  diagnostics.unusedColumns = model.design().unusedColumns();
  return diagnostics;
}

}  // namespace

DesignOptions designOf(const Options& options) {
  return {.mode = options.mode, .patterns = options.patterns};
}

Model fitModel(const Context& context, const History& history, const Options& options) {
  Sampling sampling{.sampler = options.fit == FitKind::nuts ? Sampler::nuts : Sampler::importance};
  if (options.draws) {
    sampling.draws = sampling.nutsDraws = *options.draws;
  }
  const Epics finished = history.finished();
  context.progress("patterns", 0);
  Fitter fitter(sampling, randomFor(context, Stream::fit),
                [&](double share) { context.progress("fitting", share); });
  return {Design(history, finished, designOf(options)), finished, fitter};
}

Working workingOf(const Context& context, const History& history, const Options& options,
                  const Model& model) {
  Working working{.patterns = profilePatterns(model.design().patterns(), history),
                  .coefficients = coefficientsOf(model),
                  .diagnostics = diagnosticsOf(model, history),
                  .predictiveChecks = checkPredictions(model, history.finished(),
                                                       randomFor(context, Stream::checks))};
  for (const double squares : model.design().patterns().elbow()) {
    working.elbow.push_back({.k = static_cast<int>(working.elbow.size()) + 1, .wss = squares});
  }
  if (context.trackRecord) {
    working.validation = validate(context, history, designOf(options), options.compare);
  }
  return working;
}

}  // namespace whenabouts::epics
