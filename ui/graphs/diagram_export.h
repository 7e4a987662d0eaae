#pragma once

#include "core/diagrams/diagram.h"
#include "core/support/control/control.h"

#include <QString>

namespace genex::ui {

/// The diagram with its legend, by the file's ending: .svg, .png, .pdf or .dot. Throws OutputError.
std::string exportedBytes(const Diagram& diagram, const QString& path, const Control& control);

} // namespace genex::ui
