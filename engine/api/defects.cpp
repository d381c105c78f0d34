#include "api/options/defects.hpp"
#include "api/described.hpp"
#include "api/kinds.hpp"
#include "papers/defects/forecast.hpp"

namespace whenabouts {

Json answerDefects(const Context& context, Options& options) {
  const defects::Options asked = readDefectsOptions(options);
  const auto portfolio = defects::readProjects(context, asked);
  const bool needsPaper =
      asked.method != "auto" || !portfolio.references().empty() || portfolio.own().values.empty();
  defects::Result result = needsPaper ? defects::forecastByPaper(context, asked, portfolio)
                                      : defects::forecast(context, asked, portfolio);
  result.usableMethods = defects::usableMethods(asked, portfolio);
  return toJson(result);
}

}  // namespace whenabouts
