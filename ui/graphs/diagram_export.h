#pragma once

#include "core/diagrams/diagram.h"
#include "ui/model/exportable.h"

namespace genex::ui {

/// With its legend, as .svg, .png, .pdf or .dot.
Exportable exportableGraph(const QString& name, Diagram diagram);

/// As .svg, .png or .pdf.
Exportable exportableSvg(const QString& name, std::function<std::string(const Control&)> makeSvg);

} // namespace genex::ui
