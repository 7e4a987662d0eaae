#pragma once

#include "ui/model/session.h"

#include <QMenu>

// What can be done with a feature of the current run, wherever it is shown.

namespace genex::ui {

void askForName(Session& session, const Feature& feature, QWidget* parent);
void banAndLearnAgain(Session& session, const Feature& feature);

/// Those that make sense for it at this step.
void addFeatureActions(QMenu& menu, Session& session, const Feature& feature);
/// A menu of only those, at the point of the screen.
void popUpFeatureActions(Session& session, const Feature& feature, QWidget* parent, QPoint onScreen);

} // namespace genex::ui
