#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "epics/bayes_method.hpp"
#include "epics/open_epic.hpp"
#include "epics/replay.hpp"

namespace whenabouts::epics {

/// What the methods draw on. Each costly part is made only if an answer needs it, and then once.
class Sources {
 public:
  /// Both must outlive it.
  Sources(const Request& request, const Options& options)
      : request_(&request), options_(&options) {}

  [[nodiscard]] const Request& request() const { return *request_; }
  [[nodiscard]] const Options& options() const { return *options_; }
  const Model& model();
  const Replays& replays();
  [[nodiscard]] bool hasFittedModel() const { return model_.has_value(); }

 private:
  const Request* request_;
  const Options* options_;
  std::optional<Model> model_;
  std::optional<Replays> replays_;
};

struct Answers {
  std::vector<OpenEpic> open;
  double modelWeight = 0;
  bool byPlan = false;
  std::optional<TrackRecord> trackRecord;  ///< With `Context::trackRecord`.
  Warnings warnings;
};

/// A row of the table of methods.
struct Method {
  std::string_view name;
  std::size_t leastFinished = 0;  ///< Epics with due dates.
  bool needsDueDates = false;     ///< It leaves out an open epic that has none.
  Answers (*answer)(Sources& sources) = nullptr;
};

std::span<const Method> methods();

/// There must be one.
const Method& methodNamed(std::string_view name);

}  // namespace whenabouts::epics
