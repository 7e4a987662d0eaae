#pragma once

// A page is one tab of the workspace, made of views in panes. ui/model/page.h lists the pages.

#include "ui/model/session.h"

#include <QWidget>

namespace genex::ui {

/// The hitting set, the chains, the ranking and the rules, all at once. Before them, what they are made from.
QWidget* makeLearningPage(Session& session);

} // namespace genex::ui
