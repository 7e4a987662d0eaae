#pragma once

#include "core/features/queries/query_facts.h"
#include "core/learning/learners/regression/condition.h"
#include "core/support/control/control.h"

namespace genex {

/// A state of the example plan. Where regression leaves a choice, a condition takes the case that is true
/// here. That keeps it a short conjunction, and never makes it wrong. The task and the control must outlive
/// it.
class ExampleState {
public:
    ExampleState(const Task& task, const Control& control) : facts_(task), control_(control) {}

    /// The state must outlive its use here.
    void set(StateView state) { facts_.set(Frame::Current, state); }
    const Task& task() const { return facts_.task(); }

    /// Under the condition's example, but with any values for the unknown variables, which it then takes on.
    bool satisfies(Condition& condition, const Formula& formula, const std::vector<VariableId>& unknown = {});

    /// Makes the formula the condition's needs. Returns false if it does not hold here.
    bool require(Condition& condition, const Formula& formula);

private:
    void addCaseOf(Condition& condition, const Formula& formula);
    /// Returns false if there were no two terms left to make one.
    bool unifyOnce(Condition& condition) const;

    QueryFacts facts_;
    const Control& control_;
};

} // namespace genex
