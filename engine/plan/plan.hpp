#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "outlook/work_runs.hpp"
#include "plan/options.hpp"

namespace whenabouts::plan {

enum class RowKind : std::uint8_t { work, group, version, epic };

/// Something that has a date of its own.
struct Row {
  RowKind kind = RowKind::work;
  std::string id;
  std::optional<std::string> title;
  std::vector<std::string> of;
  delivery::OpenScopeIndex scope;  ///< Set for an epic and a version.
  std::optional<Day> target;
  bool excluded = false;
  bool isShown = true;  ///< It passes the filter.
  outlook::WorkRuns work;
};

/// A search needs few runs, and none of them past the target.
struct Limits {
  std::optional<int> runs;
  int weeks = delivery::RunSettings::kLongestWeeks;
};

/// The runs of one set of options, and the rows that are read from them.
class Plan {
 public:
  static constexpr std::string_view kAll = "all";

  /// The context must outlive it.
  Plan(const Context& context, const Options& options);
  /// The same question with other what-ifs.
  [[nodiscard]] Plan with(const Options& options, const Limits& limits = {}) const;

  [[nodiscard]] const Options& options() const { return options_; }
  /// Their work is that of the row `all`.
  [[nodiscard]] const outlook::Inputs& inputs() const { return *inputs_; }
  /// Null where no open ticket, epic or version is dated.
  [[nodiscard]] const delivery::Futures* futures() const { return futures_.get(); }
  [[nodiscard]] int runs() const;

  /// In the order in which they are listed.
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  /// Null if there is none. Letter case does not matter.
  [[nodiscard]] const Row* find(std::string_view id) const;
  /// All that is open and passes the filter.
  [[nodiscard]] const outlook::WorkRuns& total() const { return total_; }
  [[nodiscard]] bool passesFilter(const Item& item) const;

 private:
  Plan(const Context& context, Options options, outlook::KnownItems items,
       const std::optional<Limits>& limits);

  void simulate(const std::optional<Limits>& limits);
  void addRow(Row row);
  void addScopes();
  [[nodiscard]] Row rowOfScope(delivery::OpenScopeIndex index) const;
  void addInitiatives();
  void addAll();
  void addOwnRow(const AddedRow& added);
  void addGroup(const Group& group, std::vector<const Group*>& within);
  static void unite(Row& group, const std::vector<const Row*>& members);
  void requireNewId(std::string_view option, const std::string& id) const;

  Options options_;
  std::shared_ptr<const outlook::Inputs> inputs_;
  std::shared_ptr<const delivery::Futures> futures_;
  std::vector<bool> passes_;  ///< By row of the records. Empty with no filter.
  std::vector<Row> rows_;
  std::unordered_map<std::string, std::size_t> places_;  ///< By id in lower case.
  outlook::WorkRuns total_;
};

}  // namespace whenabouts::plan
