#include "reading/sources/documents.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "reading/sources/github.hpp"
#include "reading/sources/gitlab.hpp"
#include "reading/sources/jira_json.hpp"
#include "reading/sources/jira_xml.hpp"
#include "reading/sources/json_stream.hpp"
#include "reading/sources/trello.hpp"

namespace whenabouts::reading {
namespace {

void notePage(const Node& page, Paging& paging) {
  const bool isJiraPage = page.has("maxResults");
  const Node& total = isJiraPage ? page["total"] : page.either("total_count", "totalCount");
  paging.total = std::max(paging.total, total.count().value_or(0));
  const Node& hasNext = page["pageInfo"]["hasNextPage"];
  if (page["isLast"].isTrue() || hasNext.text == "false") {
    paging.hasLastPage = true;
  } else if (page.has("isLast") || page.has("nextPageToken") || hasNext.isTrue()) {
    paging.hasEarlyPage = true;
  }
}

/// What a tracker answers in place of a page, as when a token is wrong or a rate is exceeded.
bool isRefusal(std::string_view list, const Node& object) {
  return list.empty() && (object.has("errorMessages") || object.has("errors") ||
                          object.has("error") || object.has("message"));
}

Error noItems(const std::string& fileName, std::string_view what) {
  return {"not-a-table", inQuotes(fileName) + " is " + std::string(what), {.file = fileName}};
}

/// The first reader that takes an object reads the whole file.
class JsonExport {
 public:
  explicit JsonExport(Transcript& out)
      : out_(&out),
        readers_{jiraReader(out), gitLabReader(out), gitHubReader(out), trelloReader(out)} {}

  void take(std::string_view list, const Node& object) {
    const auto takes = [&](const std::unique_ptr<TrackerReader>& reader) {
      const bool isTaken =
          (chosen_ == nullptr || chosen_ == reader.get()) && reader->take(list, object);
      chosen_ = isTaken ? reader.get() : chosen_;
      return isTaken;
    };
    if (std::ranges::any_of(readers_, takes)) {
      ++tallies_[list].taken;
    } else if (isRefusal(list, object)) {
      ++refusals_;
    } else {
      ++tallies_[list].left;
      notePage(object, out_->history.paging);
    }
  }

  void finish() {
    if (chosen_ != nullptr) {
      chosen_->finish();
    }
    if (out_->table.rows() == 0) {
      throw noItems(
          out_->fileName,
          refusals_ > 0
              ? "JSON in which the tracker refuses the request. Open it to see why."
              : "JSON with no issues of Jira, GitHub or GitLab, and no Trello cards. Export "
                "the issues with their fields, or as CSV or .xlsx.");
    }
    if (refusals_ > 0) {
      out_->warn("maybe-cut-short", "holds " + counted(refusals_, "refusal") +
                                        " by the tracker in place of a page. Export it again.");
    }
    for (const auto& [list, tally] : tallies_) {
      if (tally.taken > 0 && tally.left > 0) {
        out_->warn("rows-skipped", "has " + counted(tally.left, "entry", "entries") +
                                       " unlike its other items, which we left out.");
      }
    }
  }

 private:
  struct Tally {
    std::size_t taken = 0;
    std::size_t left = 0;
  };

  Transcript* out_;
  std::array<std::unique_ptr<TrackerReader>, 4> readers_;
  TrackerReader* chosen_ = nullptr;
  std::map<std::string_view, Tally> tallies_;  ///< By list.
  std::size_t refusals_ = 0;
};

void readJson(std::string& text, Transcript& out) {
  JsonExport json(out);
  streamJson(out.fileName, text,
             [&](std::string_view list, const Node& object) { json.take(list, object); });
  json.finish();
}

void readXml(std::string_view text, Transcript& out) {
  readJiraXml(text, out);
  if (out.table.rows() == 0) {
    throw noItems(out.fileName,
                  "XML with no issues of Jira. Check the search, and export it again.");
  }
}

}  // namespace

Document openDocument(std::string name, std::string text, TextFormat format,
                      std::span<const ZoneOffset> zone) {
  Transcript out{.fileName = name, .zone = zone};
  if (format == TextFormat::json) {
    readJson(text, out);
  } else {
    readXml(text, out);
  }
  if (out.unreadableDays > 0) {
    out.warn("unreadable-date",
             "has dates of versions or sprints that cannot be read, so they are left empty. Write "
             "them like 2025-03-14.");
  }
  // Freed first, so that the table and the items take its place.
  std::string().swap(text);
  out.history.paging.items = out.table.rows();
  text = std::move(out.table).finish();
  return {.table = openOwnTable(std::move(name), std::move(text), std::move(out.dialect)),
          .history = std::move(out.history)};
}

}  // namespace whenabouts::reading
