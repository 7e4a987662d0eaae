#pragma once

#include "core/narration/choices.h"
#include "core/policy/termination.h"
#include "ui/model/feature_values.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// Says, after each edit, whether the draft terminates, and whether it solves each of the problems that the
/// Playground has: the run's, those that were opened in the player, and those that were tested.
class PolicyAnalysis : public RunView {
    Q_OBJECT
public:
    explicit PolicyAnalysis(Session& session);

    void addOpened(const Source& problem);
    void setTested(std::vector<Source> problems);

Q_SIGNALS:
    void rulesOffend(std::vector<std::size_t> rules);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    struct Problems {
        std::shared_ptr<const Dataset> dataset;
        std::vector<Source> sources;
        std::vector<TaskPointer> tasks; ///< Empty if they have to be read.
    };
    struct Group {
        Group(QString title, const std::function<void()>& onAnswer)
            : title(std::move(title)), tally(onAnswer), alongLoop(onAnswer) {}

        void hold(Problems held) { problems = std::make_shared<const Problems>(std::move(held)); }

        QString title;
        std::shared_ptr<const Problems> problems;
        Deferred<std::pair<std::shared_ptr<const Problems>, Policy>, ChoiceTally> tally;
        ValuesAlong alongLoop;
    };

    void followDataset();
    const ChoiceTally* tallyOf(Group& group, bool mayLoop);
    QString groupHtml(Group& group, const ChoiceTally* tally);
    QString loopHtml(Group& group, const ChoiceTally::Failure& failure);

    RichView* text_;
    std::shared_ptr<const Dataset> dataset_;
    Deferred<Policy, Termination> termination_{redrawing()};
    Group training_{"Training", redrawing()};
    Group opened_{"Opened", redrawing()};
    Group tested_{"Tested", redrawing()};
    Group validation_{"Validation", redrawing()};
};

} // namespace genex::ui
