#include "api/described.hpp"
#include "api/kinds.hpp"
#include "api/options/fill.hpp"
#include "epics/forecast.hpp"
#include "papers/epics/forecast.hpp"

namespace whenabouts {

Json answerEpics(const Context& context, Options& options) {
  const auto asked = filled<epics::Options>(options);
  const bool needsPaper = asked.method != "auto" || epics::favoursModel(context, asked);
  return toJson(needsPaper ? epics::forecastByPaper(context, asked)
                           : epics::PaperResult{epics::forecast(context, asked)});
}

}  // namespace whenabouts
