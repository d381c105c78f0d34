#pragma once

#include <memory>
#include <optional>

#include "delivery/futures.hpp"
#include "epics/by_history.hpp"
#include "epics/options.hpp"

namespace whenabouts::epics {

/// Answers from the plan, so that an epic has the same dates whichever kind is asked.
class ByPlan {
 public:
  /// Empty for a milestone panel, and where no story has been delivered. The request must outlive
  /// it.
  static std::optional<ByPlan> of(const Request& request, const Options& options);

  /// One that the plan has no date for is answered from other epics.
  [[nodiscard]] OpenEpic answer(const Epic& epic) const;
  [[nodiscard]] Warnings warnings() const { return futures_.whatIfWarnings(); }

 private:
  ByPlan(const Request& request, delivery::Futures futures);

  [[nodiscard]] EpicForecast forecastAt(const Epic& epic, int milestone) const;

  const Request* request_;
  delivery::Futures futures_;
  ByHistory byHistory_;
};

}  // namespace whenabouts::epics
