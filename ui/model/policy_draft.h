#pragma once

#include "core/policy/policy.h"

#include <QUndoStack>

namespace genex::ui {

/// The policy in the Playground. Every edit can be undone.
class PolicyDraft : public QObject {
    Q_OBJECT
public:
    PolicyDraft() {
        connect(&history_, &QUndoStack::cleanChanged, this, &PolicyDraft::changed, Qt::QueuedConnection);
    }

    const Policy& policy() const { return policy_; }
    QUndoStack& history() { return history_; }
    bool hasUnsavedEdits() const { return !history_.isClean(); }

    /// Takes the learner's policy, unless the user has begun to edit.
    void follow(const Policy& learned);

    void replace(Policy policy, const QString& deed);
    void setClause(std::size_t rule, std::size_t feature, Clause clause);
    /// A new rule keeps every feature unchanged, and a new feature is free in every rule.
    void addRule();
    void addFeature(Expression expression, const std::string& stem);
    void removeRule(std::size_t rule);
    void removeFeature(std::size_t feature);
    /// Throws InputError for a name that cannot be used.
    void setFeature(std::size_t index, Feature feature);

Q_SIGNALS:
    void changed();

private:
    class Edit;

    Policy policy_;
    QUndoStack history_;
};

} // namespace genex::ui
