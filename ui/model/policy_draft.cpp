#include "ui/model/policy_draft.h"

#include "core/support/text/source.h"

namespace genex::ui {

/// Policies are small, so an edit is the whole policy from its other side.
class PolicyDraft::Edit : public QUndoCommand {
public:
    Edit(PolicyDraft& draft, Policy other, const QString& deed)
        : QUndoCommand(deed), draft_(draft), other_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(draft_.policy_, other_);
        Q_EMIT draft_.changed();
    }

private:
    PolicyDraft& draft_;
    Policy other_;
};

void PolicyDraft::follow(const Policy& learned) {
    if (history_.count() == 0 && policy_ != learned) {
        policy_ = learned;
        Q_EMIT changed();
    }
}

void PolicyDraft::replace(Policy policy, const QString& deed) {
    if (policy != policy_) {
        history_.push(new Edit(*this, std::move(policy), deed));
    }
}

void PolicyDraft::setClause(std::size_t rule, std::size_t feature, Clause clause) {
    Policy next = policy_;
    next.rules.at(rule).clauses.at(feature) = clause;
    replace(std::move(next), "Change Rule");
}

void PolicyDraft::addRule() {
    Policy next = policy_;
    next.rules.push_back({std::vector<Clause>(next.features.size(), {.change = Change::Same})});
    replace(std::move(next), "Add Rule");
}

void PolicyDraft::addFeature(Expression expression, const std::string& stem) {
    FeatureNamer namer;
    for (const auto& feature : policy_.features) {
        if (feature.expression == expression) {
            return;
        }
        namer.remember(feature);
    }
    Policy next = policy_;
    next.features.push_back(namer(std::move(expression), stem));
    for (auto& rule : next.rules) {
        rule.clauses.emplace_back();
    }
    replace(std::move(next), "Add Feature");
}

void PolicyDraft::removeRule(std::size_t rule) {
    Policy next = policy_;
    next.rules.erase(next.rules.begin() + static_cast<std::ptrdiff_t>(rule));
    replace(std::move(next), "Remove Rule");
}

void PolicyDraft::removeFeature(std::size_t feature) {
    Policy next = policy_;
    next.features.erase(next.features.begin() + static_cast<std::ptrdiff_t>(feature));
    for (auto& rule : next.rules) {
        rule.clauses.erase(rule.clauses.begin() + static_cast<std::ptrdiff_t>(feature));
    }
    replace(std::move(next), "Remove Feature");
}

void PolicyDraft::setFeature(std::size_t index, Feature feature) {
    requireFeatureName(feature.name);
    Policy next = policy_;
    next.features.at(index) = std::move(feature);
    if (std::ranges::count(next.features, next.features[index].name, &Feature::name) > 1) {
        throw InputError(next.features[index].name, "another feature has this name");
    }
    replace(std::move(next), "Change Feature");
}

} // namespace genex::ui
