#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>

#include "api/project.hpp"

namespace {

using emscripten::val;
using whenabouts::Project;

whenabouts::Progress reportingTo(const val& callback) {
  return [&callback](std::string_view stage, double share) { callback(std::string(stage), share); };
}

/// A view of the engine's own memory, so that a large file is copied once.
val addFile(Project& project, std::string name, std::size_t size) {
  const auto room = project.addFile(std::move(name), size);
  if (!room) {
    return val::null();
  }
  auto* const bytes = reinterpret_cast<unsigned char*>(room->data());
  return val(emscripten::typed_memory_view(room->size(), bytes));
}

std::string readFiles(Project& project, const std::string& options, const val& onProgress) {
  return project.read(options, reportingTo(onProgress));
}

std::string restore(Project& project, const std::string& records) {
  return project.restore(records);
}

std::string answer(Project& project, const std::string& kind, const std::string& options,
                   const val& onProgress) {
  return project.answer(kind, options, reportingTo(onProgress));
}

std::string generate(const std::string& options) { return whenabouts::generateSprints(options); }

}  // namespace

EMSCRIPTEN_BINDINGS(whenabouts) {
  emscripten::class_<Project>("Project")
      .constructor<>()
      .function("addFile", &addFile)
      .function("keepIfUtf8", &Project::keepIfUtf8)
      .function("read", &readFiles)
      .function("restore", &restore)
      .function("answer", &answer);
  emscripten::function("generate", &generate);
  emscripten::function("describe", &whenabouts::describeEngine);
}
