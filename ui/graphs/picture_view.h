#pragma once

#include "ui/model/exportable.h"

#include <optional>

namespace genex::ui {

/// A widget whose picture the File menu can export.
class PictureView {
public:
    virtual ~PictureView() = default;

    /// Whether the user has clicked or moved in it, and not left it since.
    virtual bool isInUse() const = 0;
    /// What is on screen. Nothing while it is empty.
    virtual std::optional<Exportable> exportable() const = 0;
    /// With all that the screen folds or leaves out.
    virtual std::optional<Exportable> wholeExportable() const { return exportable(); }
};

} // namespace genex::ui
