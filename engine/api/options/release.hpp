#pragma once

#include "api/options.hpp"
#include "papers/release/generator.hpp"
#include "release/options.hpp"

namespace whenabouts {

release::Options readReleaseOptions(Options& options);

release::GeneratorOptions readGeneratorOptions(Options& options);

}  // namespace whenabouts
