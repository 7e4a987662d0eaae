#pragma once

#include "core/diagrams/diagram.h"
#include "core/diagrams/geometry.h"
#include "ui/model/exportable.h"

#include <QWidget>

namespace genex::ui {

/// With its legend, as .svg, .png, .pdf or .dot. It is made in the background, and laid out for the room.
Exportable exportableGraph(const QString& name, std::function<Diagram()> make, Point room = {1400, 1000});

/// A widget as it looks now, in the same formats as a scene.
Exportable exportableWidget(const QString& name, QWidget& widget, int mostHeight = QWIDGETSIZE_MAX);

/// As .svg, .png or .pdf.
Exportable exportableSvg(const QString& name, std::function<std::string(const Control&)> makeSvg);

} // namespace genex::ui
