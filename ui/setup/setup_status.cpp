#include "ui/setup/setup_status.h"

#include "core/pddl/problem_files.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"

#include <fmt/format.h>

namespace genex::ui {

SetupStatus::SetupStatus(SetupDraft& draft, PlanCheck& plans)
    : RichView("Setup status"), draft_(draft), plans_(plans) {
    fitLines(2, 7);
    connect(&plans, &PlanCheck::changed, this, &SetupStatus::refresh);
    connect(&draft, &SetupDraft::fileOpened, this, &SetupStatus::refresh);
    connect(&draft, &SetupDraft::checked, this, &SetupStatus::refresh);
    connect(&Theme::instance(), &Theme::changed, this, &SetupStatus::refresh);
}

void SetupStatus::refresh() {
    const SetupFiles& files = draft_.files();
    const bool isShownBad = draft_.shown() && draft_.shown()->error;
    const auto bad =
        std::ranges::find_if(files, [](const SetupFile& file) { return file.error.has_value(); });
    const auto& unsolvable = plans_.found();
    display(clashHtml() +
            (bad != files.end() ? errorHtml(isShownBad ? draft_.shownIndex() : bad - files.begin())
             : unsolvable && draft_.taskOf(unsolvable->file) ? unsolvableHtml(*unsolvable)
                                                             : readinessHtml()) +
            warningsHtml());
}

/// The cure stands in the first line, where no scrolling can hide it.
QString SetupStatus::unsolvableHtml(const PlanCheck::Unsolvable& found) {
    QString html = placeLink(found.file, {}, "⚠ ", Tone::Up) + "it has no plan. ";
    if (found.why.repair) {
        html += link(
            toned(bold(escaped(found.findings.back().deed)), Tone::Accent),
            [this] { plans_.addMissingFacts(); }, "Edits the problem. Ctrl+Z takes it back.");
    }
    for (const Finding& finding : found.findings) {
        const bool isOffered = found.why.repair && &finding == &found.findings.back();
        html += "<br>" + (finding.place ? placeLink(0, *finding.place, "", Tone::Up) : "") +
                escaped(finding.text) + (isOffered ? "" : " " + bold(escaped(finding.deed)));
    }
    return html;
}

QString SetupStatus::placeLink(std::size_t index, const Place& place, const QString& mark, Tone tone) {
    const auto goThere = [this, index, place] { draft_.goTo(index, place); };
    const auto name = shortNameOf(draft_.files()[index].source) +
                      (place.line > 0 ? fmt::format(", line {}", place.line) : "");
    return toned(bold(mark), tone) + link(toned(bold(escaped(name)), Tone::Accent), goThere) + ": ";
}

QString SetupStatus::errorHtml(std::size_t index) {
    const SetupFiles& files = draft_.files();
    const InputError& error = files[index].error.value();
    QString html = placeLink(index, error.place(), "✗ ", Tone::Bad) + escaped(error.message());
    if (const auto bad =
            std::ranges::count_if(files, [](const SetupFile& file) { return file.error.has_value(); });
        hasDomain(files) && !files[0].error && bad + 1 < std::ssize(files)) {
        const auto drop = [this] {
            draft_.removeWhere([this](std::size_t i) { return draft_.files()[i].error.has_value(); });
        };
        html += "<br>" + link(toned(bad == 1 ? "Go on without this problem"
                                             : "Go on without the " + QString::number(bad) + " bad problems",
                                    Tone::Accent),
                              drop);
    }
    return html;
}

QString SetupStatus::clashHtml() {
    const SetupFiles& files = draft_.files();
    const auto clash =
        std::ranges::find_if(files, [](const SetupFile& file) { return file.clashingText.has_value(); });
    if (clash == files.end()) {
        return {};
    }
    return placeLink(clash - files.begin(), {}, "✗ ", Tone::Bad) +
           "another program changed it while it had unsaved edits here. " +
           link(toned("Choose what to keep", Tone::Accent), [this] { draft_.catchUpWithDisk(); }) + "<br>";
}

/// Those of the file that is shown come first.
QString SetupStatus::warningsHtml() {
    const SetupFiles& files = draft_.files();
    constexpr std::size_t mostListed = 3;
    QString html;
    std::size_t count = 0;
    for (std::size_t turn = 0; turn < files.size(); ++turn) {
        const std::size_t index = (draft_.shownIndex() + turn) % files.size();
        for (const Warning& warning : files[index].warnings) {
            if (++count <= mostListed) {
                html += "<br>" + placeLink(index, warning.place, "⚠ ", Tone::Up) + escaped(warning.message);
            }
        }
    }
    if (count > mostListed) {
        html += "<br>" +
                toned(qt(grouped(count - mostListed)) + " more. Each is marked at its line.", Tone::Muted);
    }
    for (const Warnings& ofPlans :
         {draft_.unusedPlans(), draft_.ready() ? draft_.ready()->dataset->planNotes : Warnings()}) {
        for (const Warning& warning : ofPlans) {
            html += "<br>" + toned(bold("⚠ "), Tone::Up) +
                    escaped(warning.text.substr(0, warning.text.find('\n')));
        }
    }
    return html;
}

QString SetupStatus::readinessHtml() const {
    const SetupFiles& files = draft_.files();
    if (!draft_.ready()) {
        return toned(!hasDomain(files)   ? "A domain is needed. Add one at the left."
                     : files.size() == 1 ? "Now add some small problems at the left."
                                         : "Checking…",
                     Tone::Muted);
    }
    const Sources& sources = draft_.ready()->sources;
    return toned(bold("✓ "), Tone::Good) +
           escaped(fmt::format(
               "Domain {} with {}{}{}.", draft_.ready()->dataset->domain->name,
               counted(sources.problems.size(), "training problem"),
               sources.validation.empty() ? ""
                                          : fmt::format(", {} for validation", sources.validation.size()),
               sources.plans.empty() ? ""
                                     : ", and " + counted(sources.plans.size(), "plan") + " of your own")) +
           (sources.problems.size() < 3
                ? " " + toned("A policy generalizes better from several small problems of different sizes.",
                              Tone::Muted)
                : QString());
}

} // namespace genex::ui
