#include "ui/pages/features_page.h"

#include "core/features/wording.h"
#include "core/learning/events/run_names.h"
#include "core/support/text/phrases.h"
#include "ui/pages/own_feature.h"
#include "ui/theme/markup.h"
#include "ui/views/feature_actions.h"
#include "ui/widgets/layouts.h"

#include <QHeaderView>

namespace genex::ui {
namespace {

enum PoolColumn { nameColumn, formulaColumn, priceColumn, changesColumn, standingColumn, reasonColumn };

PoolSearch::Names namesIn(const Run& run, const Snapshot& now) {
    PoolSearch::Names names;
    const auto features = featuresIn(run.events);
    std::ranges::for_each(features,
                          [&](const Feature& feature) { names.emplace(feature.expression.text(), feature); });
    for (const Feature& twin : now.policy().features) {
        if (const Feature* original = now.originalOf(twin)) {
            names.emplace(original->expression.text(), twin);
        }
    }
    return names;
}

/// Under the run's name for it, if it has one, and else under none of the run's names.
Feature namedFeature(Expression expression, const PoolSearch::Names& names, const Phrasebook& phrasebook) {
    const std::string text = expression.text();
    const auto known = names.lower_bound(text);
    if (known != names.end() && known->first == text) {
        return known->second;
    }
    const std::string stem = phrasebook.read(expression).name;
    FeatureNamer namer;
    for (const auto& [formula, feature] : names) {
        if (feature.name.starts_with(stem)) {
            namer.remember(feature);
        }
    }
    return namer(std::move(expression), stem);
}

Cell poolCell(const Phrasebook& phrasebook, const PoolSearch::Names& names, const PoolInsight& insight,
              std::size_t feature, std::size_t column) {
    using enum PoolInsight::Standing;
    const auto standing = insight.standing(feature);
    const bool isChosen = standing == Chosen;
    if (standing == NotJudged && column > priceColumn) {
        return {column == reasonColumn ? qt(phrasebook.read(insight.pool().graph.feature(feature)).sentence)
                                       : QString(),
                Tone::Muted};
    }
    switch (static_cast<PoolColumn>(column)) {
    case nameColumn: {
        const Feature own = namedFeature(insight.pool().graph.feature(feature), names, phrasebook);
        return {qt(own.name), Tone::Plain, isChosen,
                qt(own.name + "\n" + phrasebook.read(own.expression).sentence)};
    }
    case formulaColumn:
        return {qt(logicNotation(insight.pool().graph.feature(feature))), Tone::Plain, isChosen,
                qt(phrasebook.read(insight.pool().graph.feature(feature)).sentence)};
    case priceColumn: return {QString::number(insight.pool().prices[feature]), Tone::Plain, isChosen};
    case changesColumn:
        return {QString::number(insight.changes(feature)), Tone::Plain, isChosen,
                "The number of good transitions across which it changes"};
    case standingColumn:
        return {qt(insight.standingText(feature)),
                isChosen                                      ? Tone::Accent
                : standing == Monotone || standing == Chained ? Tone::Good
                                                              : Tone::Muted,
                isChosen};
    case reasonColumn: break;
    }
    return {qt(insight.reason(feature)), Tone::Muted, isChosen};
}

/// Exact matches come first. Ties keep the pool's order, which is from the simplest up.
std::vector<std::uint32_t> sortedFeatures(std::vector<PoolSearch::Match> rows, const PoolInsight& insight,
                                          int column, bool isDescending, const Control& control) {
    using Match = PoolSearch::Match;
    const auto sortBy = [&](auto key) {
        std::ranges::stable_sort(rows, [&](const Match& left, const Match& right) {
            return isDescending ? key(right) < key(left) : key(left) < key(right);
        });
    };
    if (column == nameColumn) {
        sortBy([](const Match& row) { return std::pair(row.name.empty(), std::string_view(row.name)); });
    } else if (column == formulaColumn) {
        std::vector<std::string> formulas(insight.pool().size());
        for (const Match& row : rows) {
            control.checkpoint();
            formulas[row.feature] = logicNotation(insight.pool().graph.feature(row.feature));
        }
        sortBy([&](const Match& row) { return std::string_view(formulas[row.feature]); });
    } else {
        sortBy([&](const Match& row) -> std::size_t {
            return column == priceColumn     ? insight.pool().prices[row.feature]
                   : column == changesColumn ? insight.changes(row.feature)
                                             : static_cast<std::size_t>(insight.standing(row.feature));
        });
    }
    std::ranges::stable_partition(rows, &Match::isExact);
    std::vector<std::uint32_t> features;
    std::ranges::transform(rows, std::back_inserter(features), &Match::feature);
    return features;
}

} // namespace

FeaturesPage::FeaturesPage(Session& session)
    : RunView(session),
      search_(named(new QLineEdit, "Search the pool")),
      table_(new TableView("Pool", {})),
      poolPane_(new Pane("Pool", table_,
                         "Every feature that the learner could choose, and how it stood in this iteration.")),
      field_(makeOwnFeatureField(session, "Feature")),
      plot_(new PlanPlot("Typed feature along a plan",
                         "Type a feature, or click one of a pool, to see its values along a plan.")),
      ownPane_(new Pane("Try a feature", holding(column({field_, plot_}, 4)))) {
    search_->setPlaceholderText("Search names, words and formulas");
    search_->setClearButtonEnabled(true);
    search_->setMinimumWidth(260);
    table_->wrapColumns({nameColumn, formulaColumn, standingColumn, reasonColumn});
    table_->horizontalHeader()->setSortIndicatorShown(true);
    table_->horizontalHeader()->setSortIndicator(standingColumn, Qt::AscendingOrder);
    setLayout(column({{poolPane_->with(search_), 1}, ownPane_}));
    connect(search_, &QLineEdit::textChanged, this, &FeaturesPage::listFeatures);
    connect(table_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            &FeaturesPage::listFeatures);
    connect(table_, &TableView::rowChosen, this, &FeaturesPage::choose);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_, &QWidget::customContextMenuRequested, this, [this, &session](QPoint at) {
        if (const int row = table_->rowAt(at.y()); row >= 0) {
            popUpFeatureActions(session, featureIn(row), table_, table_->viewport()->mapToGlobal(at));
        }
    });
    connect(field_, &FeatureField::changed, this, &FeaturesPage::plotTypedFeature);
    connect(&judging_, &Job::failed, table_, &TableView::clear);
    connect(&listing_, &Job::failed, &session, &Session::noticeRaised);
    // A search may still be reading the pool of a run that is closed.
    connect(&session, &Session::currentChanged, &listing_, [this] {
        if (!isVisible() || !this->session().current()) {
            judging_.cancel();
            listing_.cancel();
            judged_ = {};
        }
    });
    connect(&session, &Session::finished, this, &FeaturesPage::invalidate);
}

void FeaturesPage::refresh() {
    field_->setPhrasebook(open().phrasebook());
    plotTypedFeature();
    const std::tuple wanted(now().pool, now().iteration, now().picks.size(), now().beforeTwins);
    // Events are replaced when a feature is renamed.
    const bool areNamesKept = std::ranges::mismatch(judgedEvents_, run().events).in1 == judgedEvents_.end();
    if (wanted == judged_ && now().pool && areNamesKept) {
        return;
    }
    if (now().pool != std::get<0>(judged_)) {
        pool_.reset();
    }
    judged_ = wanted;
    judgedEvents_ = run().events;
    judging_.cancel();
    listing_.cancel();
    insight_.reset();
    poolPane_->setCaption({});
    table_->clear(
        !learner().hasPool() ? "Regression has no pool. It invents its features, which the Learning page "
                               "shows, and the Inspector lists.\nA feature that you add below joins the pool "
                               "of a new run, with strategy auto."
        : !now().pool
            ? "The features that the learner can choose from are listed here once the pool is generated."
        : pool_ ? "Judging the features…"
                : "Generating the pool again…");
    if (!now().pool) {
        return;
    }
    judging_.stream([this, run = run(), cursor = open().cursor(), known = pool_](const Control& control,
                                                                                 const Job::Post& post) {
        const Snapshot now = run.snapshotAt(cursor);
        const auto pool = known ? known : regeneratePool(*run.dataset, run.options, now, control);
        post([this, pool, phrasebook = run.dataset->phrasebook,
              names = std::make_shared<const PoolSearch::Names>(namesIn(run, now))] {
            if (std::exchange(pool_, pool) != pool) {
                poolSearch_ = std::make_shared<PoolSearch>(pool, phrasebook);
            }
            names_ = names;
        });
        post([this, insight = learnerOf(now).insightInto(pool, *run.dataset, now, control)] {
            insight_ = insight;
            listFeatures();
        });
    });
}

void FeaturesPage::showEvent(QShowEvent* event) {
    RunView::showEvent(event);
    listFeatures();
}

void FeaturesPage::listFeatures() {
    if (!insight_ || !isVisible() || !session().current()) {
        return;
    }
    const QHeaderView& header = *table_->horizontalHeader();
    listing_.stream([this, insight = insight_, search = poolSearch_, names = names_,
                     query = search_->text().trimmed().toLower().toStdString(),
                     column = header.sortIndicatorSection(),
                     order = header.sortIndicatorOrder()](const Control& control, const Job::Post& post) {
        for (;; search->readMore(control)) {
            const std::size_t unread = query.empty() && column != nameColumn ? 0 : search->unread();
            post([this, unread,
                  rows = sortedFeatures(search->matches(query, *names, control), *insight, column,
                                        order == Qt::DescendingOrder, control)] { showRows(rows, unread); });
            if (unread == 0) {
                return;
            }
        }
    });
}

void FeaturesPage::showRows(std::vector<std::uint32_t> rows, std::size_t unread) {
    rows_ = std::make_shared<const std::vector<std::uint32_t>>(std::move(rows));
    poolPane_->setCaption(
        qt((rows_->size() < insight_->pool().size() ? grouped(rows_->size()) + " of " : "") +
           counted(insight_->pool().size(), "feature") +
           (unread > 0 ? "; still putting " + grouped(unread) + " into words…" : "")));
    table_->clear(unread > 0 ? "Searching…"
                             : "No feature has all these words. Of those with equal values, the pool holds "
                               "only the simplest.");
    const bool isJudged = rows_->empty() || insight_->standing(0) != PoolInsight::Standing::NotJudged;
    table_->display({"Name", "Formula", "Complexity", "Changes", "Standing", isJudged ? "Why" : "Meaning"},
                    rows_->size(),
                    [insight = insight_, rows = rows_, names = names_,
                     phrasebook = open().phrasebook()](std::size_t row, std::size_t column) {
                        return poolCell(*phrasebook, *names, *insight, (*rows)[row], column);
                    });
}

Feature FeaturesPage::featureIn(std::size_t row) const {
    return namedFeature(insight_->pool().graph.feature(rows_->at(row)), *names_, phrasebook());
}

void FeaturesPage::choose(std::size_t row) {
    const Feature feature = featureIn(row);
    field_->setText(qt(feature.expression.text()));
    open().select(feature);
}

void FeaturesPage::plotTypedFeature() {
    if (const auto& feature = field_->feature()) {
        const QString problem = plot_->plot(open(), {phrasebook().read(*feature).name, *feature});
        ownPane_->setCaption(problem.isEmpty() ? problem : "its values along the plan of " + problem);
    } else {
        plot_->clear();
        ownPane_->setCaption({});
    }
}

} // namespace genex::ui
