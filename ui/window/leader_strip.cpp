#include "ui/window/leader_strip.h"

#include "core/narration/attempts.h"
#include "core/narration/problem_counts.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {
namespace {

QString activityOf(const OpenRun& open) {
    if (open.isSettling()) {
        return "Finishing with it.";
    }
    return open.isAdvancing() ? "Looking for a simpler one." : "The search for a simpler one is paused.";
}

} // namespace

QWidget* makeLeaderStrip(Session& session) {
    auto* strip = new QFrame;
    QLabel* policy = named(label({}, "good"), "Best policy so far");
    QLabel* activity = named(label({}, "muted"), "Search for a simpler policy");
    QPushButton* show = button("Show it", strip, [&session] {
        OpenRun& open = *session.current();
        open.moveTo(open.leader().value());
        open.resume();
    });
    QPushButton* settle = button("Settle for it", strip, [&session] { session.current()->settle(); }, true);
    settle->setToolTip("End the search, and keep this policy (F8)");
    activity->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    strip->setObjectName("banner");
    strip->setLayout(row({policy, {activity, 1}, show, settle}, spacing::tight));
    strip->hide();
    const auto refresh = [=, &session] {
        const OpenRun* open = session.current();
        const auto leader = open ? open->leader() : std::nullopt;
        strip->setVisible(leader.has_value());
        if (leader) {
            const Result& result = open->run().events[*leader]->as<AttemptEnded>()->result;
            const std::size_t aside = setAsideCount(*open->run().dataset, result);
            policy->setText("✓ " + qt(leaderSentence(result) +
                                      (aside == 0 ? "" : " Set aside: " + grouped(aside) + " more.")));
            activity->setText(activityOf(*open));
            show->setVisible(open->cursor() != *leader);
            settle->setEnabled(!open->isSettling());
        }
    };
    QObject::connect(&session, &Session::progressed, strip, refresh);
    QObject::connect(&session, &Session::moved, strip, refresh);
    return strip;
}

} // namespace genex::ui
