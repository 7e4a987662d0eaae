#pragma once

#include "ui/views/run_view.h"

#include <QAbstractItemModel>
#include <QTreeView>

namespace genex::ui {

/// A run's events as a tree: attempts, subsets, iterations, and the picks within.
class RunTreeModel : public QAbstractItemModel {
    Q_OBJECT
public:
    using QAbstractItemModel::QAbstractItemModel;

    /// Takes in the events that are new, or starts over for another run. The run must stay until the next
    /// call.
    void follow(const Run* run);
    QModelIndex indexOf(std::size_t event) const;
    /// The event that tells most about a row: for an iteration or a subset, its last.
    std::size_t lastEventOf(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return 1; }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    /// There is one for each event.
    struct Entry {
        std::optional<std::size_t> parent;
        int row = 0;
        std::size_t number = 0; ///< Of an attempt, a subset or an iteration.
        std::vector<std::size_t> children;
    };

    void append(bool announces);
    const std::vector<std::size_t>& childrenOf(const QModelIndex& index) const;
    QString titleOf(std::size_t event) const;
    QIcon iconOf(const QModelIndex& index) const;

    const Run* run_ = nullptr;
    std::vector<Entry> entries_;
    std::vector<std::size_t> roots_;
    std::array<std::optional<std::size_t>, 3> openEntries_; ///< The attempt, the subset and the iteration.
    std::array<std::size_t, 3> counts_{};
};

class RunTree : public RunView {
    Q_OBJECT
public:
    explicit RunTree(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}
    void resizeEvent(QResizeEvent* /*event*/) override { tree_->scrollTo(tree_->currentIndex()); }

private:
    void followRun();

    RunTreeModel* model_ = new RunTreeModel(this);
    QTreeView* tree_ = new QTreeView;
    std::vector<QPersistentModelIndex> unfolded_; ///< Opened for the cursor, and closed again when it leaves.
    bool isFollowing_ = false;
};

} // namespace genex::ui
