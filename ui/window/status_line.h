#pragma once

#include "ui/model/session.h"

#include <QStatusBar>

namespace genex::ui {

/// What the worker is doing, or how the run ended.
QStatusBar* makeStatusLine(Session& session);

} // namespace genex::ui
