#pragma once

#include "core/policy/survey.h"
#include "ui/model/job.h"
#include "ui/views/transition_view.h"
#include "ui/widgets/rich_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace genex::ui {

/// The policy explained: each rule in a sentence beside a move that it takes, and each feature beside a state
/// where it is small and one where it is large.
class ExplanationView : public RunView {
    Q_OBJECT
public:
    explicit ExplanationView(Session& session);

protected:
    void refresh() override;

private:
    struct Card {
        QWidget* frame;
        RichView* text;
        TransitionView* picture;
    };
    struct Deck {
        QString name;
        QLabel* preface;
        QBoxLayout* layout;
        std::vector<Card> cards;
        std::size_t shown = 0;
    };

    /// Makes it if it is the next one.
    const Card& cardOf(Deck& deck, std::size_t index);
    /// Counting the rules' cards first.
    void showCardsFrom(std::size_t first);
    void showRule(std::size_t rule);
    void showFeature(std::size_t index);
    QString formulaLink(RichView& text, const std::string& notation);

    Deck rules_;
    Deck features_;
    QPushButton* more_;
    std::size_t mostCards_ = 0;
    std::set<std::string> shownFormulas_;
    std::shared_ptr<const Dataset> dataset_;
    Policy policy_;
    std::optional<Survey> survey_;
    Job job_;
    Job nextCards_;
};

} // namespace genex::ui
