#pragma once

#include <cstddef>
#include <vector>

#include "reading/columns/values.hpp"
#include "reading/items/states.hpp"
#include "reading/items/unmerged_items.hpp"
#include "reading/row_reader.hpp"

namespace whenabouts::reading {

/// Gives one file's items their states, and their finished dates.
class StateReader {
 public:
  StateReader(RowReader& rows, WordLookup& words, UnmergedItems& unmerged)
      : rows_(&rows), words_(&words), unmerged_(&unmerged) {}

  /// For the last item, whose other dates are read. `hasOnlyHours` is as in `StateSigns`.
  void read(bool hasOnlyHours);

  /// A date or a resolution beside a status that is not final may be left over from an earlier
  /// closing. Once the file is read, this takes back each closing that the rows do not bear out.
  void settleClosings(RowWarnings& warnings);

 private:
  using Resolution = WordLookup::Word<ResolutionMeaning>;

  /// An item that only its date or its resolution speaks for, and what it is without that.
  struct Unproven {
    std::size_t item = 0;
    bool isUnderWay = false;  ///< By its status. Otherwise that is unknown.
    Verdict otherwise;
  };

  /// Of the items in one status that is not final.
  struct Closings {
    FillRate dates;
    FillRate resolutions;
  };

  Resolution readResolution();
  [[nodiscard]] bool isDateDenied(const Resolution& resolution) const;
  void doubtClosing(StateSigns signs, const Resolution& resolution);
  void readFinishedDate(std::optional<Stamp> canceled);

  RowReader* rows_;
  WordLookup* words_;
  UnmergedItems* unmerged_;
  FillRate datesOfUnfinished_;
  std::vector<Closings> closings_;  ///< As `ReadingLog::statuses`.
  std::vector<Unproven> unproven_;
};

}  // namespace whenabouts::reading
