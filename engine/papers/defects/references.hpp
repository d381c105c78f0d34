#pragma once

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "papers/defects/methods.hpp"
#include "papers/defects/profile.hpp"

namespace whenabouts::defects {

/// The other projects, and what they say about ours after any number of weeks. Every fit is kept,
/// since the replays ask for each many times.
class References {
 public:
  /// Fitting and choosing take time as the square of a project's length, so these are limited.
  static constexpr int kMostWeeks = 2080;
  static constexpr std::size_t kMostProjects = 200;

  /// The projects must outlive this.
  References(const Project& own, const std::vector<const Project*>& others, ProfileOptions options);

  [[nodiscard]] bool canServe(const Method& method) const;

  /// The one whose `profile` fits our first weeks best, among those that can serve the method.
  const Project& chosenAfter(const Method& method, int known);

  /// A curve method's, from the chosen reference.
  const Profile& profileAfter(const Method& method, int known);

 private:
  struct Reference {
    const Project* project = nullptr;
    std::vector<double> blocks;
    std::map<const Method*, ReferenceCurve> curves;
    std::map<int, double> misfits;  ///< Of its `profile`, by the count of our blocks.
  };

  Reference& choose(const Method& method, int blocks);
  double misfitOf(Reference& reference, int blocks);
  Profile lay(Reference& reference, const Method& method, int blocks);

  const Project* own_;
  std::vector<double> ownBlocks_;
  ProfileOptions options_;
  std::vector<Reference> references_;
  std::map<std::pair<const Method*, int>, Profile> profiles_;
};

}  // namespace whenabouts::defects
