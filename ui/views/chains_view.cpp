#include "ui/views/chains_view.h"

#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

ChainsView::ChainsView(Session& session)
    : RunView(session),
      text_(new RichView(
          "Chains",
          "Each pick will be listed here, with what it gains, what it costs, and what came second.")) {
    setLayout(column({text_}));
}

QString ChainsView::chainRow(const QString& number, const ChainScore& chain, const QString& support,
                             bool isLit) {
    const Tone tone = number.isEmpty() ? Tone::Muted : Tone::Plain;
    QStringList names;
    for (const Feature& feature : chain.features) {
        names.append(
            featureLink(*text_, feature,
                        toned(number.isEmpty() ? escaped(feature.name) : bold(escaped(feature.name)), tone)));
    }
    QString html = (isLit ? "<tr bgcolor='" + tint(Tone::Accent, 0.09).name() + "'>" : "<tr>") +
                   "<td style='white-space:nowrap'>" + toned(number, Tone::Muted) + "</td><td>" + support +
                   names.join(qt(learner().scoreboard().words().separator)) + "</td>";
    for (const QString& figure :
         {qt(grouped(chain.hits)), QString::number(chain.cost), QString::number(chain.score, 'f', 2)}) {
        html += "<td align=right style='white-space:nowrap'>" + toned(figure, tone) + "</td>";
    }
    return html + "</tr>";
}

void ChainsView::refresh() {
    const auto& picks = now().picks;
    const auto picked = now().picked();
    const auto holdsSelection = [&](const ChainPicked* pick) {
        const auto isSelected = [&](const ChainScore& chain) {
            return std::ranges::any_of(chain.features,
                                       [&](const Feature& feature) { return selection().has(feature); });
        };
        return isSelected(pick->chosen);
    };
    const auto selected = std::ranges::find_if(picks, holdsSelection);
    const bool isAtPick = now().event && now().event->as<ChainPicked>();
    const std::size_t opened =
        selected == picks.end() || (isAtPick && !std::holds_alternative<Feature>(selection().latest))
            ? picks.size() - 1
            : selected - picks.begin();
    // Fixed widths for the figures leave all the rest to the names.
    const auto heading = [&](const QString& title, const QString& widest) {
        return QString("<td align=right width=%1>%2</td>")
            .arg(text_->fontMetrics().horizontalAdvance(widest) + spacing::normal)
            .arg(toned(title, Tone::Muted));
    };
    const Scoreboard& scoreboard = learner().scoreboard();
    const QString gain = qt(scoreboard.words().gain);
    QString html = "<table width=100% cellspacing=0 cellpadding=3><tr>" + heading({}, "0") + "<td>" +
                   toned(qt(scoreboard.words().pick), Tone::Muted) + "</td>" + heading(gain, gain) +
                   heading("cost", "cost") + heading("score", "00.00");
    html += "</tr>";
    for (std::size_t i = 0; i < picks.size(); ++i) {
        const auto leadIn = scoreboard.leadInOf(*picks[i]);
        const QString support =
            leadIn ? toned(escaped(picked.at(*leadIn).feature.name) + qt(scoreboard.words().separator),
                           Tone::Muted)
                   : QString();
        html += chainRow(QString::number(i + 1), picks[i]->chosen, support, i == opened);
        for (const Feature& feature : picks[i]->chosen.features) {
            if (const Feature* original = now().originalOf(feature)) {
                html +=
                    "<tr><td></td><td colspan=4>" +
                    toned(picks[i]->chosen.features.size() == 1 ? "the twin of "
                                                                : escaped(feature.name) + " is the twin of ",
                          Tone::Muted) +
                    featureLink(*text_, *original, toned(escaped(original->name), Tone::Muted)) +
                    "</td></tr>";
            }
        }
        if (i == opened && !picks[i]->runnersUp.empty()) {
            html += "<tr><td></td><td colspan=4><i>" + toned("runners-up", Tone::Muted) + "</i></td></tr>";
            for (const ChainScore& chain : picks[i]->runnersUp) {
                html += chainRow({}, chain, {}, false);
            }
            if (const std::string upset = learner().narrator().upsetSentence(*picks[i]); !upset.empty()) {
                html += "<tr><td></td><td colspan=4>" + toned(escaped(upset), Tone::Muted) + "</td></tr>";
            }
        }
    }
    text_->display(picks.empty() ? QString() : html + "</table>");
    Q_EMIT titleChanged(qt(scoreboard.words().picksTitle));
    Q_EMIT captionChanged(picks.empty() ? "" : qt(scoreboard.words().score));
}

} // namespace genex::ui
