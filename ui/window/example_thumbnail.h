#pragma once

#include "examples/catalog.h"
#include "ui/model/job.h"
#include "ui/scenes/scene_canvas.h"

namespace genex::ui {

/// A small scene of one of a bundled example's problems, made in the background.
class ExampleThumbnail : public SceneCanvas {
public:
    explicit ExampleThumbnail(const BundledExample& example);

private:
    Job job_;
};

} // namespace genex::ui
