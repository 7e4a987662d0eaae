#pragma once

#include "ui/model/session.h"
#include "ui/theme/markup.h"
#include "ui/widgets/rich_view.h"

namespace genex::ui {

/// Makes links of what a sentence about a run's ending names: its transitions, problems, features and rules.
/// The sentences are the core's plain text, which the terminal prints too.
class Mentions {
public:
    /// The links are for the view's next display. `end` is a snapshot of the current run that has a result.
    Mentions(Session& session, RichView& view, const Snapshot& end);

    void add(const Feature& feature);
    /// Its name leads to the Playground, at the end of the path.
    void add(const Source& problem, const Plan& path = {});
    void add(const QString& phrase, std::function<void()> follow, const QString& tip);

    /// `markUp` escapes the rest of the text.
    QString linked(const std::string& text, QString (*markUp)(std::string_view) = withTerms) const;

private:
    struct Target {
        std::function<void()> follow;
        QString tip;
        std::optional<Feature> feature;
        bool isProblem = false;
    };

    Session& session_;
    RichView& view_;
    std::map<QString, Target> targets_;
};

} // namespace genex::ui
