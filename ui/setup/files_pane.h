#pragma once

#include "ui/setup/setup_draft.h"

namespace genex::ui {

/// The list of the files, and the ways to add and remove them.
QWidget* makeFilesPane(SetupDraft& draft);

} // namespace genex::ui
