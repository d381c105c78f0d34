#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/progress.hpp"
#include "flow/context.hpp"
#include "reading/reading.hpp"

/// The engine's door. Nothing here throws: each reply is JSON text, either `{"result": ...}` or
/// `{"error": {code, message, file, row, column}}`.
namespace whenabouts {

/// Files that are read once and asked about many times.
class Project {
 public:
  /// Makes room for a file, which the caller fills before it calls anything else.
  /// Empty if the files together would pass the limit, or memory runs out.
  std::optional<std::span<char>> addFile(std::string name, std::size_t size);

  /// False if the last file is text in another encoding. It is then let go, to be added as UTF-8.
  bool keepIfUtf8();

  /// Reads the files that were added, and lets go of their bytes.
  std::string read(std::string_view options, const Progress& progress);

  /// Takes the `records` of an earlier `inspect` in place of files.
  std::string restore(std::string_view records);

  std::string answer(std::string_view kind, std::string_view options, const Progress& progress);

 private:
  std::vector<reading::InputFile> files_;
  reading::Reading reading_;
  std::optional<Day> latestDay_;  ///< In the records. Finding it takes a pass over them all.
  std::shared_ptr<const delivery::Model> lastModel_;
};

/// A synthetic sprint sheet, as CSV text.
std::string generateSprints(std::string_view options);

/// The build's SIMD instructions, the countries with holidays, and the fields of a filter.
std::string describeEngine();

}  // namespace whenabouts
