#include "ui/pages/features_page.h"

#include "core/features/wording.h"
#include "core/support/text/phrases.h"
#include "ui/pages/own_feature.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

#include <QHeaderView>

namespace genex::ui {
namespace {

enum PoolColumn { formulaColumn, priceColumn, changesColumn, standingColumn, reasonColumn };

Cell poolCell(const Phrasebook& phrasebook, const PoolInsight& insight, std::size_t feature,
              std::size_t column) {
    using enum PoolInsight::Standing;
    const auto standing = insight.standing(feature);
    const bool isChosen = standing == Chosen;
    if (standing == NotJudged && column > priceColumn) {
        return {column == reasonColumn ? qt(phrasebook.read(insight.pool().graph.feature(feature)).sentence)
                                       : QString(),
                Tone::Muted};
    }
    switch (static_cast<PoolColumn>(column)) {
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

/// Ties keep the pool's order, which is from the simplest up.
void sortFeatures(std::vector<std::uint32_t>& rows, const PoolInsight& insight, int column, bool isDescending,
                  const Control& control) {
    const auto sortBy = [&](auto key) {
        std::ranges::stable_sort(rows, [&](std::uint32_t left, std::uint32_t right) {
            return isDescending ? key(right) < key(left) : key(left) < key(right);
        });
    };
    if (column == formulaColumn) {
        std::vector<std::string> formulas(insight.pool().size());
        for (const std::uint32_t feature : rows) {
            control.checkpoint();
            formulas[feature] = logicNotation(insight.pool().graph.feature(feature));
        }
        sortBy([&](std::uint32_t feature) { return std::string_view(formulas[feature]); });
    } else {
        sortBy([&](std::uint32_t feature) -> std::size_t {
            return column == priceColumn     ? insight.pool().prices[feature]
                   : column == changesColumn ? insight.changes(feature)
                                             : static_cast<std::size_t>(insight.standing(feature));
        });
    }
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
    search_->setPlaceholderText("Search, such as: distance holding");
    search_->setClearButtonEnabled(true);
    search_->setMinimumWidth(240);
    table_->horizontalHeader()->setSortIndicatorShown(true);
    table_->horizontalHeader()->setSortIndicator(standingColumn, Qt::AscendingOrder);
    setLayout(column({{poolPane_->with(search_), 1}, ownPane_}));
    connect(search_, &QLineEdit::textChanged, this, &FeaturesPage::listFeatures);
    connect(table_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            &FeaturesPage::listFeatures);
    connect(table_, &TableView::rowChosen, this, &FeaturesPage::choose);
    connect(field_, &FeatureField::changed, this, &FeaturesPage::plotTypedFeature);
    connect(&judging_, &Job::failed, table_, &TableView::clear);
    connect(&session, &Session::finished, this, &FeaturesPage::invalidate);
}

void FeaturesPage::refresh() {
    field_->setPhrasebook(open().phrasebook());
    plotTypedFeature();
    const std::tuple wanted(now().pool, now().iteration, now().picks.size(), now().beforeTwins);
    if (wanted == judged_ && now().pool) {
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
        post([this, pool] { pool_ = pool; });
        post([this, insight = learnerOf(now).insightInto(pool, *run.dataset, now, control)] {
            insight_ = insight;
            listFeatures();
        });
    });
}

void FeaturesPage::listFeatures() {
    if (!insight_) {
        return;
    }
    const QHeaderView& header = *table_->horizontalHeader();
    listing_.start(
        [insight = insight_, query = search_->text().toLower().toStdString(),
         column = header.sortIndicatorSection(),
         order = header.sortIndicatorOrder()](const Control& control) {
            auto rows = insight->search(query, control);
            sortFeatures(rows, *insight, column, order == Qt::DescendingOrder, control);
            return rows;
        },
        [this](std::vector<std::uint32_t> rows) { showRows(std::move(rows)); });
}

void FeaturesPage::showRows(std::vector<std::uint32_t> rows) {
    rows_ = std::make_shared<const std::vector<std::uint32_t>>(std::move(rows));
    poolPane_->setCaption(
        qt((rows_->size() < insight_->pool().size() ? grouped(rows_->size()) + " of " : "") +
           counted(insight_->pool().size(), "feature")));
    table_->clear("No feature has all these words.");
    const bool isJudged = rows_->empty() || insight_->standing(0) != PoolInsight::Standing::NotJudged;
    table_->display({"Formula", "Complexity", "Changes", "Standing", isJudged ? "Why" : "Meaning"},
                    rows_->size(),
                    [insight = insight_, rows = rows_, phrasebook = open().phrasebook()](std::size_t row,
                                                                                         std::size_t column) {
                        return poolCell(*phrasebook, *insight, (*rows)[row], column);
                    });
}

void FeaturesPage::choose(std::size_t row) {
    FeatureNamer namer;
    std::ranges::for_each(now().policy().features, [&](const Feature& feature) { namer.remember(feature); });
    const Expression expression = insight_->pool().graph.feature(rows_->at(row));
    const Feature feature = namer(expression, phrasebook().read(expression).name);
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
