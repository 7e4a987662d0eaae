#pragma once

#include "core/support/control/control.h"

#include <QString>
#include <functional>

namespace genex::ui {

/// A picture on its way to a file. It owns all that it needs, since a live run moves on while the dialog is
/// open.
struct Exportable {
    QString name;
    QString filters;
    /// By the path's ending. It runs in the background, and throws OutputError.
    std::function<std::string(const QString& path, const Control& control)> bytesFor;
};

} // namespace genex::ui
