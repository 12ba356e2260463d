#pragma once

#include "engine/core/format.h"

namespace swy::ui {

class DocumentPage;
class FileDialogs;

/// Adds a table, a plan or a part to the page's document. False if the file is to open on its own. Throws InputError.
[[nodiscard]] bool offerToDocument(DocumentPage& page, const SourceFile& file, const Diagnostics& remarks,
                                   const FileDialogs& dialogs);

} // namespace swy::ui
