#pragma once

#include "core/support/control/parallel.h"

#include <QWidget>

namespace genex::ui {

/// Save, Discard or Cancel. Returns whether the work may go, which it may once it is saved.
bool askBeforeLosing(QWidget* window, const QString& what, Callback<bool()> save);

} // namespace genex::ui
