#include "ui/views/run_tree.h"

#include "ui/widgets/layouts.h"

#include <QScopedValueRollback>

namespace genex::ui {

RunTree::RunTree(Session& session) : RunView(session) {
    tree_->setAccessibleName("Run tree");
    tree_->setModel(model_);
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(12);
    tree_->setMinimumSize(40, 40);
    setLayout(column({tree_}));
    // Not left until the view is shown, since the model points at the run.
    connect(&session, &Session::currentChanged, this, &RunTree::followRun);
    connect(&session, &Session::progressed, this, &RunTree::followRun);
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& index) {
                if (!isFollowing_ && index.isValid()) {
                    const QScopedValueRollback following(isFollowing_, true);
                    open().moveTo(tree_->isExpanded(index) ? index.internalId() : model_->lastEventOf(index));
                }
            });
}

void RunTree::followRun() {
    const QScopedValueRollback following(isFollowing_, true);
    model_->follow(session().current() ? &run() : nullptr);
}

void RunTree::refresh() {
    if (isFollowing_) {
        return;
    }
    followRun();
    const QScopedValueRollback following(isFollowing_, true);
    const QModelIndex current = model_->indexOf(open().cursor());
    std::vector<QPersistentModelIndex> above;
    for (QModelIndex index = current.parent(); index.isValid(); index = index.parent()) {
        above.emplace_back(index);
    }
    for (const auto& index : std::exchange(unfolded_, above)) {
        if (std::ranges::find(above, index) == above.end()) {
            tree_->collapse(index);
        }
    }
    // A short run shows its iterations from the start.
    for (int row = 0; row < model_->rowCount({}) && run().events.size() < 100; ++row) {
        tree_->expand(model_->index(row, 0, {}));
    }
    tree_->setCurrentIndex(current);
    tree_->scrollTo(current);
    tree_->viewport()->update();
}

} // namespace genex::ui
