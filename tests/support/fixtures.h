#pragma once

#include "core/policy/compiled_policy.h"
#include "core/runs/run.h"
#include "examples/catalog.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

namespace genex::test {

inline QString asQt(const QString& text) {
    return text;
}
inline QString asQt(const char* text) {
    return text;
}
inline QString asQt(const std::string& text) {
    return QString::fromStdString(text);
}

TaskPointer taskOf(const std::string& domain, const std::string& problem);
TaskPointer generatedTask(const std::string& example, int size, std::uint64_t seed = 1);
/// An example's domain with three problems that are too small to show all of it.
Sources tinySources(const std::string& example);
/// From tests/cases, which holds inputs on which the product was once wrong.
QString casePath(const std::string& name);
Source caseFile(const std::string& name);
/// A case's domain, and the problems beside it.
Sources caseSources(const std::string& name);
/// The atoms, sorted by their text.
QString atomsText(const Task& task, StateView state);
/// The state after some actions, which must be applicable.
State stateAfter(const Task& task, const std::string& actions);
QString applicableActions(const Task& task, StateView state);
bool reachesGoal(const Task& task, const Plan& plan);

/// What it throws, which must be an InputError. The test fails if it throws nothing.
InputError errorOf(Callback<void()> action);
/// Throws if the text does not hold `from`, so that a test cannot pass by changing nothing.
std::string edited(std::string text, const std::string& from, const std::string& to);

Run learned(const Sources& sources, const LearningOptions& options);
/// With the example's own options. Each is learned once.
const Run& learnedExample(std::string_view example);
CompiledPolicy policyFor(const Task& task, const std::string& text);

/// The paper's policies, for our own domains.
extern const char* const gripperPolicy;
extern const char* const blocksClearPolicy;
/// The same, but its second rule lets n change freely.
std::string loopingBlocksPolicy();

/// A folder that goes away with all that is in it.
class Scratch {
public:
    QString path(const QString& name = {}) const { return folder_.filePath(name); }
    QString write(const QString& name, const std::string& content) const;
    QString read(const QString& name) const;
    /// Writes NAME/domain.pddl and the problems beside it, and returns the folder.
    QString writeExample(const std::string& name) const;

private:
    QTemporaryDir folder_;
};

QString readText(const QString& path);

} // namespace genex::test
