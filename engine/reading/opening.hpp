#pragma once

#include <string>
#include <vector>

#include "reading/columns/conventions.hpp"
#include "reading/log.hpp"
#include "reading/sources/history.hpp"

namespace whenabouts::reading {

struct InputFile {
  std::string name;
  std::string bytes;  ///< UTF-8.
  FileFacts facts;
};

/// A file whose columns have their roles, and whose rows are still to be read.
struct OpenFile {
  TableFile source;
  FileLog log;
  History history;
};

/// Of a workbook's sheets, it keeps those that add to its main one. `warnings` names the others.
std::vector<OpenFile> openFiles(std::vector<InputFile> files, const Corrections& corrections,
                                Warnings& warnings);

}  // namespace whenabouts::reading
