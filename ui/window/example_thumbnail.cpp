#include "ui/window/example_thumbnail.h"

#include "core/scenes/scenery.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

namespace genex::ui {

ExampleThumbnail::ExampleThumbnail(const BundledExample& example) {
    setAccessibleName(qt(example.title) + " scene");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    const auto resize = [this] { setFixedHeight(qRound(92 * Theme::instance().zoom())); };
    connect(&Theme::instance(), &Theme::changed, this, resize);
    resize();
    job_.start(
        [&example](const Control& control) {
            const auto problems = Dataset(example.sources()).problems;
            const TaskPointer& task = problems[problems.size() / 2];
            return std::make_shared<const Scene>(
                Scenery(problems).stageOf(task, control)->sceneOf(task->initialState()));
        },
        [this](ScenePointer scene) { showScene(std::move(scene)); });
}

} // namespace genex::ui
