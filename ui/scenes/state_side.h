#pragma once

#include "core/diagrams/state_diagram.h"
#include "ui/graphs/diagram_view.h"
#include "ui/scenes/scene_view.h"

#include <QLabel>
#include <QStackedWidget>

namespace genex::ui {

class RichView;

/// The objects that a feature counts in a state, the paths that it measures, and its value in words.
struct Lighting {
    BitSet objects;
    std::vector<std::vector<ObjectId>> paths;
    QString remark;
};

/// One state under a title, as a scene, a graph or a list.
class StateSide : public QWidget {
    Q_OBJECT
public:
    explicit StateSide(const QString& name);

    void setTitle(const QString& title);
    void showText(const QString& placeholder);
    void showScene(SceneView::Content content, std::chrono::milliseconds duration);
    /// It draws as many objects as can be read in the room that it has.
    void showGraph(const TaskPointer& task, const State& before, const State& after, bool isAfter,
                   BitSet lit);
    void showAtoms(const QString& html);

    SceneView* sceneView() const { return scene_; }
    DiagramView* graphView() const { return graph_; }

Q_SIGNALS:
    void objectChosen(genex::ObjectId object);

private:
    void lightGraph();

    QLabel* title_;
    QStackedWidget* pages_ = new QStackedWidget;
    RichView* text_;
    SceneView* scene_;
    DiagramView* graph_;
    std::vector<std::vector<ObjectId>> objects_; ///< For each version of the graph.
    BitSet lit_;
};

} // namespace genex::ui
