#pragma once

#include "ui/model/session.h"

#include <QWidget>

namespace genex::ui {

/// Stands above every page while `auto` has a policy and looks for a simpler one.
QWidget* makeLeaderStrip(Session& session);

} // namespace genex::ui
