#pragma once

#include "core/policy/policy_graph.h"
#include "core/policy/reached_states.h"
#include "ui/graphs/diagram_view.h"
#include "ui/views/run_view.h"
#include "ui/views/transition_view.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace genex::ui {

/// The policy graph, with Sieve's proof stepped through on it.
class PolicyGraphView : public RunView {
    Q_OBJECT
public:
    explicit PolicyGraphView(Session& session);
    QComboBox* scopeChooser() const { return scope_; }

protected:
    void refresh() override;
    void showSelection() override;

private:
    struct Analysis {
        PolicyGraph reached;
        PolicyGraph allowed;
        std::optional<SieveResult> sieve; ///< On the allowed graph, if that is complete.
    };

    const PolicyGraph& graphInScope() const;
    void draw();
    void stepSieve(int by);
    QString sieveText() const;

    DiagramView* graph_;
    QComboBox* scope_;
    QLabel* legend_;
    RichView* sieve_;
    QToolButton* back_;
    QToolButton* forward_;
    std::shared_ptr<const Dataset> dataset_;
    Policy policy_;
    std::shared_ptr<const Analysis> analysis_;
    PolicyGraph drawn_;
    std::optional<Valuation> centre_;
    std::size_t sieveStep_ = 0; ///< Counts from 1. One past the last is the conclusion.
    Job job_;
};

/// The states that the policy reaches in one problem.
class ReachedStatesView : public RunView {
    Q_OBJECT
public:
    explicit ReachedStatesView(Session& session);
    QComboBox* problemChooser() const { return problem_; }

protected:
    void refresh() override;
    void showSelection() override;

private:
    void explore();

    DiagramView* graph_;
    QComboBox* problem_;
    TransitionView* picture_;
    std::shared_ptr<const Dataset> dataset_;
    Policy policy_;
    ReachedStates reached_;
    Job job_;
};

QWidget* makePolicyPage(Session& session);

} // namespace genex::ui
