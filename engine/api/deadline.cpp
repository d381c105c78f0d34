#include "api/options/deadline.hpp"

#include "api/described.hpp"
#include "api/kinds.hpp"
#include "deadline/forecast.hpp"

namespace whenabouts {

Json answerDeadline(const Context& context, Options& options) {
  const deadline::Result result = deadline::forecast(context, readDeadlineOptions(options));
  return result.basis == deadline::Basis::hours
             ? toJson(result)
             : toJson(static_cast<const deadline::Summary&>(result));
}

}  // namespace whenabouts
