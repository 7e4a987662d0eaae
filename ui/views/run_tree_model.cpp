#include "core/narration/narration.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/run_tree.h"

namespace genex::ui {
namespace {

/// 0 for an attempt, 1 for a subset and 2 for an iteration: the events that have others below them.
std::optional<std::size_t> levelOpenedBy(const Event& event) {
    if (event.as<AttemptStarted>()) {
        return 0;
    }
    return event.as<SubsetChosen>()       ? std::optional<std::size_t>(1)
           : event.as<IterationStarted>() ? std::optional<std::size_t>(2)
                                          : std::nullopt;
}

} // namespace

void RunTreeModel::follow(const Run* run) {
    constexpr std::size_t mostAnnounced = 300;
    const bool startsOver = run != run_ || (run && run->events.size() - entries_.size() > mostAnnounced);
    if (startsOver) {
        beginResetModel();
        run_ = run;
        entries_.clear();
        roots_.clear();
        openEntries_ = {};
        counts_ = {};
    }
    while (run_ && entries_.size() < run_->events.size()) {
        append(!startsOver);
    }
    if (startsOver) {
        endResetModel();
    }
}

void RunTreeModel::append(bool announces) {
    const std::size_t index = entries_.size();
    const Event& event = *run_->events[index];
    const auto level = levelOpenedBy(event);
    const std::size_t depth = level.value_or(event.as<Finished>()        ? 0
                                             : event.as<AttemptEnded>()  ? 1
                                             : event.as<PoolGenerated>() ? 2
                                                                         : 3);
    std::fill(openEntries_.begin() + static_cast<std::ptrdiff_t>(depth), openEntries_.end(), std::nullopt);
    Entry entry;
    for (const auto& candidate : openEntries_) {
        entry.parent = candidate ? candidate : entry.parent;
    }
    if (level) {
        counts_ = *level == 0 ? std::array<std::size_t, 3>{counts_[0], 0, 0} : counts_;
        entry.number = ++counts_.at(*level);
        // The one attempt of a plain run needs no level of its own.
        openEntries_.at(*level) =
            *level > 0 || run_->options.strategy == Strategy::Auto ? std::optional(index) : std::nullopt;
    }
    entry.row = static_cast<int>((entry.parent ? entries_[*entry.parent].children : roots_).size());
    if (announces) {
        beginInsertRows(entry.parent ? indexOf(*entry.parent) : QModelIndex(), entry.row, entry.row);
    }
    (entry.parent ? entries_[*entry.parent].children : roots_).push_back(index);
    entries_.push_back(std::move(entry));
    if (announces) {
        endInsertRows();
    }
}

QModelIndex RunTreeModel::indexOf(std::size_t event) const {
    return event < entries_.size() ? createIndex(entries_[event].row, 0, event) : QModelIndex();
}

std::size_t RunTreeModel::lastEventOf(const QModelIndex& index) const {
    std::size_t event = index.internalId();
    while (!entries_[event].children.empty()) {
        event = entries_[event].children.back();
    }
    return event;
}

const std::vector<std::size_t>& RunTreeModel::childrenOf(const QModelIndex& index) const {
    return index.isValid() ? entries_[index.internalId()].children : roots_;
}

QModelIndex RunTreeModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? indexOf(childrenOf(parent)[row]) : QModelIndex();
}

QModelIndex RunTreeModel::parent(const QModelIndex& index) const {
    const auto above = index.isValid() ? entries_[index.internalId()].parent : std::nullopt;
    return above ? indexOf(*above) : QModelIndex();
}

int RunTreeModel::rowCount(const QModelIndex& parent) const {
    return static_cast<int>(childrenOf(parent).size());
}

QString RunTreeModel::titleOf(std::size_t event) const {
    const auto level = levelOpenedBy(*run_->events[event]);
    QString title = qt(eventTitle(*run_, *run_->events[event]));
    if (!level || (*level == 0 && run_->options.strategy != Strategy::Auto)) {
        return title;
    }
    constexpr std::array words{"Attempt ", "Subset ", "Iteration "};
    return words.at(*level) + QString::number(entries_[event].number) + ": " + title;
}

QIcon RunTreeModel::iconOf(const QModelIndex& index) const {
    static const std::array icons{icon("dot", Tone::Muted), icon("good", Tone::Good),
                                  icon("close", Tone::Bad), icon("layer", Tone::Accent)};
    const Event& event = *run_->events[lastEventOf(index)];
    const Result* result = event.as<AttemptEnded>() ? &event.as<AttemptEnded>()->result
                           : event.as<Finished>()   ? run_->result()
                                                    : nullptr;
    if (const auto* test = event.as<PolicyTested>(); test || result) {
        return icons.at((result ? result->solvesAll() : !firstFailure(test->verdicts)) ? 1 : 2);
    }
    return icons.at(run_->events[index.internalId()]->as<ChainPicked>() ? 3 : 0);
}

QVariant RunTreeModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole: return titleOf(index.internalId());
    case Qt::ToolTipRole: return tooltip(titleOf(index.internalId()).toStdString());
    case Qt::DecorationRole: return iconOf(index);
    default: return {};
    }
}

} // namespace genex::ui
