#pragma once

#include "ui/scenes/state_display.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// States of the current run, with the selected feature lit on them.
class TransitionView : public RunView {
    Q_OBJECT
public:
    TransitionView(Session& session, const QString& name, const QString& placeholder,
                   StateDisplay::Size size = StateDisplay::Size::Full);

    /// Both states, side by side.
    void display(const Example& example, const QString& name = {});
    /// The state before, with an arrow for the move.
    void displayMove(const Example& example, const QString& title = {});
    void display(TaskPointer task, const State& state, const QString& title = {});
    /// The scenery is filled in.
    void display(ShownStates states, std::chrono::milliseconds duration = {});
    /// It lights this feature, whichever is selected.
    void pin(std::optional<Feature> feature) { pinned_ = std::move(feature); }
    void clear() { display_->clear(); }

    StateDisplay* stateDisplay() const { return display_; }
    /// With the choice among scene, graph and atoms.
    Pane* makePane(const QString& title, const QString& explanation = {});

protected:
    void refresh() override;

private:
    StateDisplay* display_;
    std::optional<Feature> pinned_;
    std::optional<Feature> lit_;
    std::shared_ptr<const Dataset> litFor_;
};

} // namespace genex::ui
