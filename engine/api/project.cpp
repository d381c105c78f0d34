#include "api/project.hpp"

#include <array>
#include <new>
#include <tuple>

#include "api/context.hpp"
#include "api/holidays_json.hpp"
#include "api/inspect.hpp"
#include "api/kinds.hpp"
#include "api/options/check.hpp"
#include "api/options/ignored.hpp"
#include "api/records_json.hpp"
#include "core/holidays.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "stats/least_squares.hpp"

namespace whenabouts {
namespace {

struct Kind {
  std::string_view name;
  Json (*answer)(const Context&, Options&);
};

constexpr std::array kForecasts{
    Kind{"plan", answerPlan},         Kind{"release", answerRelease},
    Kind{"deadline", answerDeadline}, Kind{"progress", answerProgress},
    Kind{"epics", answerEpics},       Kind{"defects", answerDefects},
    Kind{"effort", answerEffort},
};

Json parse(std::string_view text) {
  // The depth is checked by a pass that keeps nothing: one that has a callback and keeps values
  // rescans an array after each object in it.
  const auto checkDepth = [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
    if (depth > limits::kJsonDepth) {
      throw Error("too-large", "The request is nested more than " +
                                   counted(limits::kJsonDepth, "level") + " deep. Flatten it.");
    }
    return false;
  };
  const bool allowExceptions = false;
  std::ignore = Json::parse(text, checkDepth, allowExceptions);
  Json json = Json::parse(text, nullptr, allowExceptions);
  if (json.is_discarded()) {
    throw Error("bad-option", "The request is not valid JSON.");
  }
  return json;
}

Json errorJson(const Error& error) {
  return {{"code", error.code()},
          {"message", error.what()},
          {"file", error.place().file},
          {"row", error.place().row},
          {"column", error.place().column}};
}

std::string reply(const std::function<Json()>& work) {
  // A file's stray bytes can reach a message or a title.
  const auto text = [](const char* key, Json value) {
    Json json;
    json[key] = std::move(value);
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
  };
  try {
    return text("result", work());
  } catch (const Error& error) {
    return text("error", errorJson(error));
  } catch (const std::bad_alloc&) {
    return text("error", errorJson({"out-of-memory", "Memory ran out. Try a smaller export."}));
  } catch (const std::exception& fault) {
    const std::string message = "The engine failed, which is our fault: ";
    return text("error", errorJson({"internal", message + fault.what()}));
  }
}

/// Null for `inspect`, which needs more than the records.
const Kind* forecastNamed(std::string_view name) {
  std::vector<std::string> names{"inspect"};
  for (const Kind& kind : kForecasts) {
    if (kind.name == name) {
      return &kind;
    }
    names.emplace_back(kind.name);
  }
  if (name != names.front()) {
    throw badOption("kind",
                    "must be one of " + listed(names, names.size()) + ", not " + inQuotes(name));
  }
  return nullptr;
}

void addOnce(Json& warnings, const Json& more) {
  for (const Json& warning : more) {
    if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end()) {
      warnings.push_back(warning);
    }
  }
}

}  // namespace

std::optional<std::span<char>> Project::addFile(std::string name, std::size_t size) {
  std::size_t room = limits::kBytes;
  for (const reading::InputFile& file : files_) {
    room -= file.bytes.size();
  }
  if (size > room) {
    return std::nullopt;
  }
  try {
    // The caller fills it, so clearing it first would be wasted.
    std::string bytes;
    bytes.resize_and_overwrite(size, [size](char*, std::size_t) { return size; });
    files_.push_back({.name = std::move(name), .bytes = std::move(bytes)});
  } catch (const std::bad_alloc&) {
    return std::nullopt;
  }
  return files_.back().bytes;
}

bool Project::keepIfUtf8() {
  const bool needsDecoding = !files_.empty() && reading::needsDecoding(files_.back().bytes);
  if (needsDecoding) {
    files_.pop_back();
  }
  return !needsDecoding;
}

std::string Project::read(std::string_view options, const Progress& progress) {
  return reply([&] {
    std::vector<reading::InputFile> files = std::exchange(files_, {});
    const Json& declared = declaredFor("read");
    const Json checked = checkOptions(parse(options), declared);
    Options corrections(checked, &declared);
    reading_ = readRequest(std::move(files), corrections, progress);
    latestDay_ = latestKnownDay(reading_.records);
    lastModel_.reset();
    return Json();
  });
}

std::string Project::restore(std::string_view records) {
  return reply([&] {
    reading_ = restoreRecords(parse(records));
    latestDay_ = latestKnownDay(reading_.records);
    lastModel_.reset();
    return Json();
  });
}

std::string Project::answer(std::string_view kind, std::string_view options,
                            const Progress& progress) {
  return reply([&] {
    const Json given = parse(options);
    if (reading_.obstacle && kind != "inspect") {
      throw Error(*reading_.obstacle);
    }
    const Kind* forecast = forecastNamed(kind);
    const Json& declared = declaredFor(kind);
    Json checked = checkOptions(given, declared);
    const Warnings unmatched = matchIds(checked, declared, reading_.records);
    Options asked(checked, &declared);
    // The corrections were applied when the files were read.
    asked.findGroup("reading");
    Context context = readContext(reading_.records, latestDay_, asked, progress);
    context.lastModel = &lastModel_;

    Json result = {{"kind", kind},
                   {"method", "auto"},
                   {"asOf", context.asOf},
                   {"from", context.from},
                   {"seed", context.seed}};
    Json own = forecast != nullptr ? forecast->answer(context, asked)
                                   : answerInspect(reading_, context, asked);
    // A kind with only one method has no need to read it.
    asked.find("method");
    asked.requireAllRead();
    for (const auto& entry : own.items()) {
      result[entry.key()] = std::move(entry.value());
    }
    if (const auto country = asked.find("country"); country && forecast == nullptr) {
      result["publicHolidays"] = holidaysJson(country->text(), context.from);
    }
    result["options"] = checked;
    Json warnings = reading_.records.warnings;
    addOnce(warnings, result["warnings"]);
    addOnce(warnings, unmatched);
    addOnce(warnings, idleOptions(result, declared));
    result["warnings"] = std::move(warnings);
    return result;
  });
}

std::string generateSprints(std::string_view options) {
  return reply([&] {
    const Json& declared = declaredFor("generate");
    const Json checked = checkOptions(parse(options), declared);
    Options asked(checked, &declared);
    return answerGenerate(asked);
  });
}

std::string describeEngine() {
  return reply([] {
    return Json{{"simd", vectorInstructions()},
                {"countries", holidayCountries()},
                {"filterFields", filterFields()}};
  });
}

}  // namespace whenabouts
