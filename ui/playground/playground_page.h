#pragma once

#include "ui/model/session.h"

#include <QAction>
#include <QWidget>

namespace genex::ui {

/// The editor and its analysis at the left, and the policy at work at the right. The actions go above the
/// editor.
QWidget* makePlaygroundPage(Session& session, const QList<QAction*>& editing);

} // namespace genex::ui
