#include "core/narration/narration.h"
#include "core/support/algorithms/overloaded.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/run_tree.h"

namespace genex::ui {
namespace {

enum TreeLevel : std::size_t { attemptLevel, subsetLevel, iterationLevel, stepLevel };

struct TreePlace {
    TreeLevel level;
    const char* branch = nullptr; ///< What the row is called, if the events that follow stand below it.
};

TreePlace treePlaceOf(const Event& event) {
    return std::visit(
        Overloaded{[](const AttemptStarted&) { return TreePlace{attemptLevel, "Attempt"}; },
                   [](const ProblemsPlanned&) { return TreePlace{stepLevel}; },
                   [](const PoolGenerated&) { return TreePlace{iterationLevel}; },
                   [](const SubsetChosen& subset) {
                       return TreePlace{subsetLevel, subset.agenda.empty() ? "Subset" : "Order"};
                   },
                   [](const IterationStarted&) { return TreePlace{iterationLevel, "Iteration"}; },
                   [](const ChainPicked&) { return TreePlace{stepLevel}; },
                   [](const ConditionRegressed&) { return TreePlace{stepLevel}; },
                   [](const PolicyBuilt&) { return TreePlace{stepLevel}; },
                   [](const PolicyTested&) { return TreePlace{stepLevel}; },
                   [](const AttemptEnded&) { return TreePlace{subsetLevel}; },
                   [](const TwinsAdopted&) { return TreePlace{attemptLevel}; },
                   [](const Finished&) { return TreePlace{attemptLevel}; }},
        event.data);
}

/// The one attempt of a plain run needs no level of its own.
bool isBranch(const TreePlace& place, const Run& run) {
    return place.branch && (place.level != attemptLevel || run.options.strategy == Strategy::Auto);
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
    const TreePlace place = treePlaceOf(*run_->events[index]);
    std::fill(openEntries_.begin() + static_cast<std::ptrdiff_t>(place.level), openEntries_.end(),
              std::nullopt);
    Entry entry;
    for (const auto& candidate : openEntries_) {
        entry.parent = candidate ? candidate : entry.parent;
    }
    if (isBranch(place, *run_)) {
        if (place.level == attemptLevel) {
            counts_[subsetLevel] = counts_[iterationLevel] = 0;
        }
        entry.number = ++counts_.at(place.level);
        openEntries_.at(place.level) = index;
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
    const TreePlace place = treePlaceOf(*run_->events[event]);
    const QString title = qt(eventTitle(*run_, *run_->events[event]));
    return isBranch(place, *run_)
               ? place.branch + (" " + QString::number(entries_[event].number)) + ": " + title
               : title;
}

QIcon RunTreeModel::iconOf(const QModelIndex& index) const {
    static const QIcon plain = icon("dot", Tone::Muted);
    static const QIcon passed = icon("good", Tone::Good);
    static const QIcon passedOwn = icon("good", Tone::Muted);
    static const QIcon failed = icon("close", Tone::Bad);
    static const QIcon picked = icon("layer", Tone::Accent);
    const Event& event = *run_->events[lastEventOf(index)];
    const Result* result = event.as<AttemptEnded>() ? &event.as<AttemptEnded>()->result
                           : event.as<Finished>()   ? run_->result()
                                                    : nullptr;
    if (const auto* test = event.as<PolicyTested>(); test || result) {
        // What stands above a failed practice problem has solved the user's.
        if (test && test->scope == PolicyTested::Scope::Practice && firstFailure(test->verdicts) &&
            rowCount(index) > 0) {
            return passedOwn;
        }
        return (result ? result->solvesAll() : !firstFailure(test->verdicts)) ? passed : failed;
    }
    const Event& own = *run_->events[index.internalId()];
    const auto* stage = own.as<ConditionRegressed>();
    return own.as<ChainPicked>() || own.as<TwinsAdopted>() ||
                   (stage && stage->use == ConditionRegressed::Use::NewStep)
               ? picked
               : plain;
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
