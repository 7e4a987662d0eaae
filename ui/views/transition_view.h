#pragma once

#include "core/diagrams/state_diagram.h"
#include "ui/graphs/diagram_view.h"
#include "ui/views/run_view.h"

#include <QLabel>

namespace genex::ui {

/// Two states side by side, with the change marked and the selected feature's objects lit. It draws as many
/// objects as can be read in the room that it has.
class TransitionView : public RunView {
    Q_OBJECT
public:
    TransitionView(Session& session, QString placeholder);

    void display(const Example& example, const QString& name = {});
    /// With one title, only the second state is drawn.
    void display(TaskPointer task, State before, State after, QStringList titles);
    void clear();

protected:
    void refresh() override;

private:
    struct Side {
        QLabel* title;
        DiagramView* graph;
        QWidget* whole;
        State state;
    };

    Side makeSide(const QString& name);
    void lightObjects(const Side& side, QString title);

    QString placeholder_;
    TaskPointer task_;
    QStringList titles_;
    std::vector<std::vector<ObjectId>> objects_; ///< For each version of the diagrams.
    Side before_;
    Side after_;
};

} // namespace genex::ui
