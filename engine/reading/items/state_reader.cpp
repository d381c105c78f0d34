#include "reading/items/state_reader.hpp"

#include <optional>

namespace whenabouts::reading {
namespace {

/// A status is final if it has several items, and nearly all of them were closed.
bool showsFinal(FillRate closed) {
  return closed.rows >= 3 && 10 * closed.filled >= 9 * closed.rows;
}

}  // namespace

/// Azure DevOps has two such columns, and either may say that the work was given up.
StateReader::Resolution StateReader::readResolution() {
  Resolution first = words_->resolution(rows_->view(Role::resolution));
  const auto columns = rows_->layout().columns(Role::resolution);
  for (std::size_t next = 1; next < columns.size() && !first.corrected; ++next) {
    const Resolution other = words_->resolution(rows_->row().view(columns[next]));
    if (other.corrected || other.meaning == ResolutionMeaning::dropped) {
      return other;
    }
  }
  return first;
}

/// Whether another cell says that the item is not finished, whatever its date.
bool StateReader::isDateDenied(const Resolution& resolution) const {
  const Layout& layout = rows_->layout();
  if (rows_->hasValue(Role::done)) {
    return !saysYes(rows_->view(Role::done));
  }
  if (!layout.has(Role::resolution) || layout.dialect->resolutionOnlyDrops) {
    return false;
  }
  return rows_->hasValue(Role::resolution) ? resolution.meaning == ResolutionMeaning::unresolved
                                           : rows_->hasValue(Role::status);
}

void StateReader::read(bool hasOnlyHours) {
  Item& item = unmerged_->items.back();
  const auto& status = words_->status(rows_->view(Role::status));
  const auto resolution = readResolution();
  const auto canceled = rows_->stamp(Role::canceled);
  const auto isTicked = [&](Role role) {
    return rows_->hasValue(role) && saysYes(rows_->view(role));
  };
  StateSigns signs{
      .status = status.meaning,
      .category = words_->category(rows_->view(Role::statusCategory)),
      .resolution = resolution.meaning.value_or(ResolutionMeaning::unresolved),
      .correctedStatus = status.corrected,
      .correctedResolution = resolution.corrected,
      .isMarkedDone =
          isTicked(Role::done) || (item.resolved && rows_->layout().dialect->dateOutranksStatus),
      .isArchived = isTicked(Role::archived),
      .hasCanceledDate = canceled.has_value(),
      .hasResolvedDate = item.resolved && !status.meaning && !isDateDenied(resolution),
      .hasStartedDate = item.started.has_value(),
      .hasOnlyHours = hasOnlyHours,
  };
  // "Merged" or "Accepted" only sounds final where the tracker says that the work goes on.
  if (signs.status == StatusMeaning::delivered && !item.resolved &&
      signs.resolution == ResolutionMeaning::unresolved &&
      (signs.category == StatusMeaning::active ||
       (status.isAcceptance && isDateDenied(resolution)))) {
    signs.status = StatusMeaning::active;
  }
  const Verdict verdict = decideState(signs);
  item.state = verdict.state;
  ItemOrigin& origin = unmerged_->origins.back();
  origin.evidence = verdict.evidence;
  origin.status = status.index;
  origin.resolution = resolution.index;
  doubtClosing(signs, resolution);
  readFinishedDate(canceled);
}

void StateReader::doubtClosing(StateSigns signs, const Resolution& resolution) {
  const Item& item = unmerged_->items.back();
  const ItemOrigin& origin = unmerged_->origins.back();
  const Dialect& dialect = *rows_->layout().dialect;
  const auto stage = signs.category ? signs.category : signs.status;
  if (!isFinished(item.state) && (signs.status || !origin.status)) {
    datesOfUnfinished_.add(item.resolved.has_value());
  }
  if (!origin.status || signs.correctedStatus ||
      (stage && stage != StatusMeaning::active && stage != StatusMeaning::waiting)) {
    return;
  }
  closings_.resize(std::max<std::size_t>(closings_.size(), *origin.status + 1));
  closings_[*origin.status].dates.add(item.resolved.has_value());
  closings_[*origin.status].resolutions.add(origin.evidence == Evidence::resolution);

  const bool hasUnknownResolution = resolution.index && !resolution.meaning;
  const bool doubtsDate = origin.evidence == Evidence::resolvedDate &&
                          (hasUnknownResolution || !dialect.datesOnlyFinished);
  const bool doubtsResolution = origin.evidence == Evidence::resolution && !resolution.corrected &&
                                !dialect.resolutionOnlyDrops;
  if (doubtsDate || doubtsResolution) {
    signs.hasResolvedDate = false;
    signs.resolution = ResolutionMeaning::unresolved;
    if (const Verdict otherwise = decideState(signs); !isFinished(otherwise.state) || doubtsDate) {
      unproven_.push_back({.item = unmerged_->items.size() - 1,
                           .isUnderWay = stage.has_value(),
                           .otherwise = otherwise});
    }
  }
}

void StateReader::readFinishedDate(std::optional<Stamp> canceled) {
  Item& item = unmerged_->items.back();
  if (!isFinished(item.state)) {
    item.resolved.reset();
  } else if (unmerged_->origins.back().evidence == Evidence::archived) {
    const std::size_t column = *rows_->filledColumn(Role::archived);
    item.resolved = rows_->toStamp(rows_->view(Role::archived), column);
  } else if (item.state == State::dropped && canceled) {
    item.resolved = canceled;
  } else if (!item.resolved) {
    item.resolved = rows_->stamp(Role::statusChanged);
  }
}

void StateReader::settleClosings(RowWarnings& warnings) {
  const bool datesTellApart = 2 * datesOfUnfinished_.filled <= datesOfUnfinished_.rows;
  for (const auto& [index, isUnderWay, otherwise] : unproven_) {
    ItemOrigin& origin = unmerged_->origins[index];
    const auto& [dates, resolutions] = closings_[*origin.status];
    bool stands = datesTellApart && showsFinal(dates);
    if (origin.evidence == Evidence::resolution) {
      stands = isUnderWay ? showsFinal(resolutions) : 2 * resolutions.filled >= resolutions.rows;
    }
    if (origin.evidence == Evidence::resolution && (isUnderWay || !stands)) {
      warnings.add("resolved-in-progress", origin.place,
                   std::string("the status is unfinished but there is a resolution. ") +
                       (stands ? "Nearly all in that status have one, so it counts as closed."
                               : "We take it as left over, so the item is still to do.") +
                       " If that is wrong, correct the state of that status.");
    }
    if (!stands) {
      unmerged_->items[index].state = otherwise.state;
      unmerged_->items[index].resolved.reset();
      origin.evidence = otherwise.evidence;
    }
  }
}

}  // namespace whenabouts::reading
