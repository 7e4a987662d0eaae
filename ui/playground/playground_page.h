#pragma once

// The Playground is for a policy of the user's own. Its parts share the open run's PolicyDraft: the editor
// changes it, and the analysis, the player and the tests each follow it.

#include "ui/model/session.h"

#include <QAction>
#include <QWidget>

namespace genex::ui {

/// The editor and its analysis at the left, and the policy at work at the right. The actions go above the
/// editor.
QWidget* makePlaygroundPage(Session& session, const QList<QAction*>& editing);

} // namespace genex::ui
