#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/progress.hpp"
#include "core/records.hpp"
#include "reading/corrections.hpp"
#include "reading/log.hpp"
#include "reading/opening.hpp"

namespace whenabouts::reading {

/// The records, and how they were arrived at.
struct Reading {
  Records records;
  ReadingLog log;
  /// Why no forecast can be made. The files can still be inspected, and their columns corrected.
  std::optional<Error> obstacle;
};

/// Reads each file by itself, then merges them.
Reading readFiles(std::vector<InputFile> files, const Corrections& corrections,
                  const Progress& progress = ignoreProgress);

}  // namespace whenabouts::reading
