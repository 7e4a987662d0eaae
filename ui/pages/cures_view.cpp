#include "ui/pages/cures_view.h"

#include "core/narration/outcome.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QShortcut>
#include <fmt/format.h>

namespace genex::ui {

CuresView::CuresView(Session& session) : RunView(session), table_(new TableView("Cures", {})) {
    setLayout(column({{table_, 1}}, spacing::tight));

    table_->viewport()->setCursor(Qt::PointingHandCursor);
    connect(table_, &QTableView::clicked, this, [this](const QModelIndex& index) { openCure(index.row()); });
    connect(new QShortcut(Qt::Key_Return, table_, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, this, [this] { openCure(table_->currentRow().value_or(SIZE_MAX)); });
    connect(&session, &Session::finished, this, &CuresView::invalidate);
    connect(&session, &Session::runsChanged, this, [this, &session] {
        std::erase_if(trials_, [&](const auto& entry) {
            return std::ranges::count(session.runs(), entry.first, &std::unique_ptr<OpenRun>::get) == 0;
        });
    });
}

void CuresView::begin(Trials& trials) {
    connect(&trials.job, &Job::ended, this, &CuresView::invalidate);
    trials.job.stream([this, &trials, failed = run()](const Control& control, const Job::Post& post) {
        // Finding them evaluates features.
        const auto cures = curesFor(failed);
        post([this, &trials, cures] {
            trials.cures = cures;
            invalidate();
        });
        for (const Cure& cure : cures) {
            const Run tried = tryCure(failed, cure, control);
            post([this, &trials, tried] {
                // The cures that work lead the list.
                const auto place =
                    tried.result()->solved()
                        ? std::ranges::count_if(trials.runs,
                                                [](const Run& run) { return run.result()->solved(); })
                        : std::ssize(trials.runs);
                const auto next = trials.cures.begin() + std::ssize(trials.runs);
                std::rotate(trials.cures.begin() + place, next, next + 1);
                trials.runs.insert(trials.runs.begin() + place, tried);
                invalidate();
            });
        }
    });
}

void CuresView::refresh() {
    if (!run().result() || run().result()->solved()) {
        table_->clear(run().result() ? "Another attempt succeeded, so no cure is needed."
                                     : "Cures are tried once the whole run has ended.");
        Q_EMIT captionChanged({});
        return;
    }
    const auto [entry, isNew] = trials_.try_emplace(&open());
    Trials& trials = entry->second;
    if (isNew) {
        begin(trials);
    }
    if (trials.cures.empty()) {
        table_->clear(trials.job.isBusy() ? "Looking for cures…"
                                          : "No change of the settings can help here.");
        Q_EMIT captionChanged({});
        return;
    }
    std::vector<std::vector<Cell>> rows;
    std::size_t working = 0;
    for (std::size_t i = 0; i < trials.cures.size(); ++i) {
        Cell outcome{!trials.job.isBusy()      ? "not tried"
                     : i == trials.runs.size() ? "trying…"
                                               : "waiting",
                     Tone::Muted};
        if (i < trials.runs.size()) {
            const Result& result = *trials.runs[i].result();
            working += result.solvesAll() ? 1 : 0;
            outcome = {(result.solvesAll() ? "✓ " : "✗ ") + qt(briefOutcome(result)),
                       result.solvesAll() ? Tone::Good : Tone::Muted};
        }
        rows.push_back({{qt(trials.cures[i].title), outcome.tone == Tone::Good ? Tone::Accent : Tone::Plain,
                         false, qt(trials.cures[i].flags)},
                        outcome});
    }
    table_->display({"Change", "Real outcome"}, std::move(rows));
    Q_EMIT captionChanged(
        qt(fmt::format("{} tried, {} solved; click one to open it", trials.runs.size(), working)));
}

void CuresView::openCure(std::size_t row) {
    if (const auto entry = trials_.find(&open()); entry != trials_.end() && row < entry->second.runs.size()) {
        session().open(entry->second.runs[row],
                       open().title() + ", " + qt(entry->second.cures[row].title).toLower());
        Q_EMIT session().pageWanted(run().result()->solved() ? Page::Learning : Page::Diagnosis);
    }
}

} // namespace genex::ui
