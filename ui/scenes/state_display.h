#pragma once

#include "ui/model/session.h"
#include "ui/scenes/key_strip.h"
#include "ui/scenes/state_side.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QTimer>

namespace genex::ui {

/// A state, or the two of a transition, with all that it takes to draw them.
struct ShownStates {
    /// One side alone has an arrow for the move: the one that is to come, or the one that was made.
    enum class Sides { Both, Before, After };

    std::shared_ptr<const Scenery> scenery;
    TaskPointer task;
    State before;
    State after;
    Sides sides = Sides::After;
    QString titleBefore;
    QString titleAfter;
    bool isBad = false;
    bool marksChange = true; ///< Not in a quick film, nor between states that are many moves apart.

    bool operator==(const ShownStates&) const = default;
};

/// Shows states in the session's style. Where no scene fits, it shows the graph.
class StateDisplay : public QWidget {
    Q_OBJECT
public:
    enum class Size {
        Full,
        Small ///< With a key only when it has been enlarged.
    };

    StateDisplay(Session& session, const QString& name, QString placeholder, Size size = Size::Full);

    /// With a duration, the one side that it shows glides from what it showed. Of two sides, the second
    /// replays the move.
    void display(ShownStates states, std::chrono::milliseconds duration = {});
    void clear(const QString& placeholder = {});
    /// It is called in the background, so it must own what it reads. An empty one lights nothing.
    using LightingOf = std::function<Lighting(const Task&, StateView, const Control&)>;
    void setLighting(LightingOf lighting);

    const ShownStates& states() const { return states_; }
    /// Null until it is known.
    const StagePointer& stage() const { return stage_; }
    /// Empty until it is known.
    Lighting lightingOf(bool isAfter) const;
    bool showsScene() const { return stage_ && shownStyle() == StateStyle::Scene; }
    StateSide* mainSide() const { return after_; }
    /// Scene, graph or atoms. It is for the title of a pane.
    QComboBox* makeStyleChooser();

Q_SIGNALS:
    void captionChanged(const QString& caption);
    void styleSettled();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showKey();
    /// Puts wide scenes one above the other.
    void arrangeSides();
    StateStyle shownStyle() const;
    void draw(std::chrono::milliseconds duration = {});
    void drawScenes(std::chrono::milliseconds duration);
    void showOmissions(const Scene& scene);
    void showGraphCaption();
    void requestLighting(std::chrono::milliseconds duration);
    StateSide* sideFor(bool isAfter) const;

    Session& session_;
    QString placeholder_;
    Size size_;
    StateSide* before_;
    StateSide* after_; ///< Also for a state that is shown alone.
    QBoxLayout* sides_;
    KeyStrip* key_ = new KeyStrip;
    QLabel* omissions_;
    ShownStates states_;
    StagePointer stage_;
    LightingOf lighting_;
    std::optional<std::array<Lighting, 2>> lights_; ///< Before and after, once they are known.
    QTimer unlitTimer_; ///< While it runs, the old picture waits for them, so that a film does not flicker.
    Job lightingJob_{Job::Lane::Drawing};
    Job job_{Job::Lane::Drawing};
};

} // namespace genex::ui
