#include "ui/scenes/state_side.h"

#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/rich_view.h"

namespace genex::ui {

StateSide::StateSide(const QString& name)
    : title_(named(new Caption, name + " title")),
      text_(new RichView(name)),
      scene_(new SceneView(name)),
      graph_(new DiagramView(name, "This problem has no objects to draw.")) {
    title_->setAlignment(Qt::AlignCenter);
    for (QWidget* page : std::initializer_list<QWidget*>{text_, scene_, graph_}) {
        pages_->addWidget(page);
    }
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(column({title_, {pages_, 1}}));
    layout()->setSpacing(0);
    connect(graph_, &DiagramView::drawn, this, &StateSide::lightGraph);
    connect(graph_, &DiagramView::nodeOpened, this, [this](std::size_t node) {
        if (const auto& objects = objects_.at(graph_->version()); node < objects.size()) {
            Q_EMIT objectChosen(objects[node]);
        }
    });
}

void StateSide::setTitle(const QString& title) {
    title_->setText(title);
    title_->setVisible(!title.isEmpty());
}

void StateSide::showText(const QString& placeholder) {
    scene_->display({});
    graph_->clear(placeholder);
    pages_->setCurrentWidget(graph_);
}

void StateSide::showScene(SceneView::Content content, std::chrono::milliseconds duration) {
    pages_->setCurrentWidget(scene_);
    scene_->display(std::move(content), duration);
}

void StateSide::showGraph(const TaskPointer& task, const State& before, const State& after, bool isAfter,
                          BitSet lit) {
    const auto sideOf = [=](std::size_t objects) {
        auto diagrams =
            transitionDiagrams(*task, before, after, objects == 0 ? wholeState : stateOfUpTo(objects));
        return std::pair(std::move(isAfter ? diagrams.after : diagrams.before), std::move(diagrams.objects));
    };
    std::vector<Diagram> versions;
    objects_.clear();
    for (const std::size_t most : {24, 17, 13, 10, 8, 6, 5, 4}) {
        if (objects_.empty() || most < objects_.back().size()) {
            std::tie(versions.emplace_back(), objects_.emplace_back()) = sideOf(most);
        }
    }
    lit_ = std::move(lit);
    if (pages_->currentWidget() != graph_) {
        graph_->clear({});
        pages_->setCurrentWidget(graph_);
    }
    graph_->setWhole([sideOf] { return sideOf(0).first; });
    graph_->display(std::move(versions));
    lightGraph();
}

void StateSide::lightGraph() {
    if (graph_->isDrawn()) {
        const auto& objects = objects_.at(graph_->version());
        graph_->emphasize({.isNodeLit = [&](std::size_t node) {
            return node < objects.size() && lit_.test(objects[node]);
        }});
    }
}

void StateSide::showAtoms(const QString& html) {
    text_->display(html);
    pages_->setCurrentWidget(text_);
}

} // namespace genex::ui
