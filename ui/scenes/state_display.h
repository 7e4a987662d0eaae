#pragma once

#include "ui/model/session.h"
#include "ui/scenes/key_strip.h"
#include "ui/scenes/state_side.h"

#include <QComboBox>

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
    void setLighting(std::function<Lighting(const Task&, StateView)> lighting);

    const ShownStates& states() const { return states_; }
    /// Null until it is known.
    const StagePointer& stage() const { return stage_; }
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
    StateStyle shownStyle() const;
    void draw(std::chrono::milliseconds duration = {});
    void drawScenes(std::chrono::milliseconds duration);
    void showOmissions(const Scene& scene);
    void showGraphCaption();
    Lighting lightingOf(StateView state) const;
    StateSide* sideFor(bool isAfter) const;

    Session& session_;
    QString placeholder_;
    Size size_;
    StateSide* before_;
    StateSide* after_; ///< Also for a state that is shown alone.
    KeyStrip* key_ = new KeyStrip;
    QLabel* omissions_;
    ShownStates states_;
    StagePointer stage_;
    std::function<Lighting(const Task&, StateView)> lighting_;
    Job job_{Job::Lane::Drawing};
};

} // namespace genex::ui
