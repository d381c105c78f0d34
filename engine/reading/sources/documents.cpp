#include "reading/sources/documents.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/text.hpp"
#include "reading/sources/streams.hpp"
#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

/// False if it is no page.
bool notePage(const Node& page, Paging& paging) {
  const Node& total = page.has("maxResults") ? page["total"] : page.at("total_count|totalCount");
  paging.total = std::max(paging.total, total.count().value_or(0));
  const Node& hasNext = page["pageInfo"]["hasNextPage"];
  const bool isEarly = hasNext.isTrue() || page.has("@odata.nextLink") ||
                       (!page["isLast"].isTrue() && page.at("isLast|nextPageToken").exists());
  const bool isLast =
      !isEarly && (page.has("isLast") || hasNext.exists() || page.has("@odata.context"));
  paging.hasEarlyPage = paging.hasEarlyPage || isEarly;
  paging.hasLastPage = paging.hasLastPage || isLast;
  return isEarly || isLast || total.exists();
}

/// The first reader that takes an object reads the whole file.
class DocumentReader {
 public:
  DocumentReader(Transcript& out, std::vector<TrackerReader> readers)
      : out_(&out), readers_(std::move(readers)) {}

  bool take(std::string_view list, const Node& object) {
    for (const TrackerReader& reader : readers_) {
      if ((chosen_ == nullptr || chosen_ == &reader) && reader.take(list, object)) {
        chosen_ = &reader;
        ++tallies_[list].taken;
        return true;
      }
    }
    if (object["format"].text == "whenabouts-options") {
      throw out_->refusal("a file of options, not an export. Give it as the options, beside one.");
    }
    // A tracker answers so in place of a page, as when a token is wrong or a rate is exceeded.
    if (list.empty() && object.at("errorMessages|errors|error|message").exists()) {
      ++refusals_;
    } else if (!notePage(object, out_->history.paging) && !object.children.empty()) {
      ++tallies_[list].left;
    }
    return false;
  }

  void finish() {
    if (chosen_ != nullptr) {
      useDialect();
    }
    if (out_->table.rows() == 0 && out_->history.logsByInternalId.empty()) {
      throw out_->refusal(whyNoItems());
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
    if (out_->unreadableDays > 0) {
      out_->warn("unreadable-date",
                 "has dates of versions or sprints that cannot be read, so they are left empty. "
                 "Write them like 2025-03-14.");
    }
  }

 private:
  struct Tally {
    std::size_t taken = 0;
    std::size_t left = 0;
  };

  void useDialect() {
    Dialect& dialect = out_->dialect;
    dialect = *std::ranges::find(trackerDialects(), chosen_->dialect, &Dialect::name);
    dialect.description = chosen_->description;
    dialect.rowCaps = chosen_->rowCaps;
    dialect.hasOneNamePerCell = true;
    dialect.datesOnlyFinished = true;
    if (chosen_->finish) {
      chosen_->finish();
    }
  }

  [[nodiscard]] std::string_view whyNoItems() const {
    if (refusals_ > 0) {
      return "JSON in which the tracker refuses the request. Open it to see why.";
    }
    if (std::ranges::all_of(tallies_, [](const auto& list) { return list.second.left == 0; })) {
      return "an answer with no issues in it. Check the search, and the token: Jira finds nothing "
             "for one that has expired.";
    }
    return "JSON with no issues of Jira, Azure DevOps, Linear, GitHub or GitLab, and no Trello "
           "cards. Export the issues with their fields, or as CSV or .xlsx.";
  }

  Transcript* out_;
  std::vector<TrackerReader> readers_;
  const TrackerReader* chosen_ = nullptr;
  std::map<std::string_view, Tally> tallies_;  ///< By list.
  std::size_t refusals_ = 0;
};

}  // namespace

Document openDocument(std::string name, std::string text, TextFormat format,
                      std::span<const ZoneOffset> zone) {
  Transcript out{.fileName = std::move(name), .zone = zone};
  if (format == TextFormat::json) {
    DocumentReader reader(out, {jiraReader(out), azureReader(out), linearReader(out),
                                gitLabReader(out), gitHubReader(out), trelloReader(out)});
    streamJson(out.fileName, text, std::bind_front(&DocumentReader::take, &reader));
    reader.finish();
  } else {
    DocumentReader reader(out, {jiraXmlReader(out)});
    streamRss(out.fileName, text, [&](const Node& element) { reader.take("", element); });
    reader.finish();
  }
  out.history.paging.items = out.table.rows();
  return {.table = std::move(out.table).finish(std::move(out.dialect)),
          .history = std::move(out.history)};
}

}  // namespace whenabouts::reading
