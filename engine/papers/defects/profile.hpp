#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "defects/options.hpp"
#include "defects/project.hpp"
#include "papers/defects/shape.hpp"

/// The long-term model of Staron and Meding: a reference's curve, laid over our project.
namespace whenabouts::defects {

struct ProfileOptions {
  Scaling scaling = Scaling::ratio;
  std::vector<int> breaks;
  std::optional<int> plannedWeeks;
  double scale = 1;  ///< An expert's, for as long as our own blocks give none.
};

ProfileOptions profileOptions(const Options& options);

/// A reference project and a curve through its blocks.
struct ReferenceCurve {
  const Project* reference = nullptr;
  std::vector<double> blocks;
  Shape shape;
};

/// A curve aligned with our project, and scaled to the blocks that we have had.
class Profile {
 public:
  /// The curve must outlive the profile.
  Profile(const ReferenceCurve& curve, std::span<const double> ownBlocks,
          std::optional<int> designReady, const ProfileOptions& options);

  [[nodiscard]] double inBlock(int block) const { return scaledAt(block); }
  [[nodiscard]] double inWeek(int week) const;
  /// The reference's own level at that point of its life.
  [[nodiscard]] double unscaledInWeek(int week) const;
  /// Our last week that lies within the reference. After it, the last value is held.
  [[nodiscard]] int lastWeek() const;

  [[nodiscard]] const ReferenceCurve& curve() const { return *curve_; }
  [[nodiscard]] const std::vector<double>& scales() const { return scales_; }
  [[nodiscard]] double stretch() const { return stretch_; }
  /// The squared errors left after the best single scale.
  [[nodiscard]] double misfit() const { return misfit_; }
  [[nodiscard]] Scaling scaling() const { return scaling_; }

 private:
  struct Reading {
    std::size_t piece = 0;
    double height = 0;
  };

  [[nodiscard]] Reading read(double position, double stretch) const;
  [[nodiscard]] double scaledAt(double position) const;
  [[nodiscard]] std::vector<double> heightsOf(std::size_t blocks, double stretch) const;
  [[nodiscard]] double bestStretch(std::span<const double> ownBlocks) const;
  [[nodiscard]] std::vector<double> ratioScales(std::span<const double> ownBlocks,
                                                double expertScale) const;

  const ReferenceCurve* curve_;
  // The positions, in blocks, that are laid over each other: both starts, or both design-readies.
  double ownAnchor_ = 0.5;
  double referenceAnchor_ = 0.5;
  double stretch_ = 1;
  double misfit_ = 0;
  Scaling scaling_ = Scaling::ratio;
  std::vector<double> scales_;  ///< One a piece.
};

}  // namespace whenabouts::defects
