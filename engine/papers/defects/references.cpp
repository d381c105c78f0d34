#include "papers/defects/references.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "core/text.hpp"
#include "defects/best.hpp"

namespace whenabouts::defects {

References::References(const Project& own, const std::vector<const Project*>& others,
                       ProfileOptions options)
    : own_(&own), ownBlocks_(blocksOf(own.values)), options_(std::move(options)) {
  for (const Project* other : others) {
    std::vector<double> blocks = blocksOf(other->values);
    if (methodNamed("profile").canLearnFrom(blocks) &&
        std::max(own.known(), other->known()) <= kMostWeeks) {
      references_.push_back({.project = other, .blocks = std::move(blocks)});
    }
  }
  if (references_.size() > kMostProjects) {
    throw Error("too-large", "A reference is chosen from at most " +
                                 counted(kMostProjects, "project") +
                                 ". Name one with the option reference.");
  }
  if (!options_.breaks.empty() && !references_.empty()) {
    std::erase_if(references_, [&](const Reference& reference) {
      return std::ssize(reference.blocks) <= options_.breaks.back();
    });
    if (references_.empty()) {
      throw badOption("breaks", "must all come before the reference's last four-week block");
    }
  }
}

bool References::canServe(const Method& method) const {
  return std::ranges::any_of(references_, [&](const Reference& reference) {
    return method.canLearnFrom(reference.blocks);
  });
}

const Project& References::chosenAfter(const Method& method, int known) {
  return *choose(method, known / kWeeksPerBlock).project;
}

const Profile& References::profileAfter(const Method& method, int known) {
  const int blocks = known / kWeeksPerBlock;
  const std::pair key(&method, blocks);
  if (!profiles_.contains(key)) {
    profiles_.emplace(key, lay(choose(method, blocks), method, blocks));
  }
  return profiles_.at(key);
}

References::Reference& References::choose(const Method& method, int blocks) {
  std::vector<Reference*> able;
  for (Reference& reference : references_) {
    if (method.canLearnFrom(reference.blocks)) {
      able.push_back(&reference);
    }
  }
  // One block fits any curve perfectly.
  if (blocks < 2 || able.size() == 1) {
    return *able.back();
  }
  std::vector<double> scores;
  scores.reserve(able.size());
  for (Reference* reference : able) {
    scores.push_back(-misfitOf(*reference, blocks));
  }
  return *able[firstBest(scores)];
}

double References::misfitOf(Reference& reference, int blocks) {
  if (!reference.misfits.contains(blocks)) {
    reference.misfits[blocks] = lay(reference, methodNamed("profile"), blocks).misfit();
  }
  return reference.misfits[blocks];
}

Profile References::lay(Reference& reference, const Method& method, int blocks) {
  if (!reference.curves.contains(&method)) {
    reference.curves[&method] = {.reference = reference.project,
                                 .blocks = reference.blocks,
                                 .shape = method.fit(reference.blocks, options_.breaks)};
  }
  return {reference.curves[&method], std::span(ownBlocks_).first(blocks), own_->designReady,
          options_};
}

}  // namespace whenabouts::defects
