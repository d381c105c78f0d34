#include "api/described.hpp"
#include "api/kinds.hpp"
#include "api/options/fill.hpp"
#include "papers/effort/forecast.hpp"

namespace whenabouts {

Json answerEffort(const Context& context, Options& options) {
  const auto asked = filled<effort::Options>(options);
  return toJson(asked.method == "auto" ? effort::forecast(context, asked)
                                       : effort::forecastByPaper(context, asked));
}

}  // namespace whenabouts
