#include "tests/support/fixtures.h"

#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/planning/ground_reader.h"
#include "core/planning/plan.h"
#include "core/policy/policy_text.h"
#include "core/support/text/files.h"

#include <QFileInfo>

namespace genex::test {

const char* const gripperPolicy = R"policy((:policy
  (:booleans (a "b_empty(c_and(c_primitive(robot-in,0),c_one_of(store)))"))
  (:numericals (m "n_count(r_primitive(holds,0,1))") (n "n_count(c_some(r_primitive(at,0,1),c_one_of(hall)))"))
  (:rule (:conditions (:c_n_gt n)) (:effects (:e_b_bot a) (:e_n_dec n)))
  (:rule (:conditions (:c_n_gt m)) (:effects (:e_b_bot a) (:e_n_dec m) (:e_n_bot n)))
  (:rule (:conditions (:c_b_pos a) (:c_n_gt m)) (:effects (:e_b_neg a) (:e_n_bot m) (:e_n_bot n)))
  (:rule (:conditions (:c_b_neg a) (:c_n_eq m)) (:effects (:e_b_pos a) (:e_n_bot m) (:e_n_bot n)))))policy";

const char* const blocksClearPolicy = R"policy((:policy
  (:booleans (e "b_nullary(hand-empty)"))
  (:numericals (n "n_count(r_primitive(on,0,1))"))
  (:rule (:conditions (:c_b_pos e) (:c_n_gt n)) (:effects (:e_b_neg e) (:e_n_dec n)))
  (:rule (:conditions (:c_b_neg e)) (:effects (:e_b_pos e) (:e_n_bot n)))))policy";

std::string loopingBlocksPolicy() {
    return edited(blocksClearPolicy, " (:e_n_bot n)", "");
}

TaskPointer taskOf(const std::string& domain, const std::string& problem) {
    return loadTask(std::make_shared<const Domain>(parseDomain(decodeSource("domain.pddl", domain))),
                    decodeSource("problem.pddl", problem));
}

TaskPointer generatedTask(const std::string& example, int size, std::uint64_t seed) {
    return taskOf(exampleNamed(example).sources().domain.text,
                  exampleNamed(example).generate(size, seed).text);
}

QString casePath(const std::string& name) {
    return asQt(GENEX_SOURCE_DIR "/tests/cases/" + name);
}

Source caseFile(const std::string& name) {
    return readSource(casePath(name).toStdString());
}

Sources tinySources(const std::string& example) {
    Sources sources{exampleNamed(example).sources().domain};
    for (const std::uint64_t seed : {1, 2, 3}) {
        sources.problems.push_back(
            {"tiny" + std::to_string(seed) + ".pddl", exampleNamed(example).generate(1, seed).text});
    }
    return sources;
}

Sources caseSources(const std::string& name) {
    return {caseFile(name + "/domain.pddl"), readProblemSources({casePath(name).toStdString()})};
}

QString atomsText(const Task& task, StateView state) {
    QStringList texts;
    std::ranges::transform(state, std::back_inserter(texts),
                           [&](Atom atom) { return asQt(task.text(atom)); });
    texts.sort();
    return texts.join(' ');
}

State stateAfter(const Task& task, const std::string& actions) {
    const Source source{"actions", actions};
    const GroundReader reader(task);
    State state = task.initialState();
    for (const Syntax& item : parseSyntax(source)) {
        const auto readings = reader.actions(source, item);
        const auto action = std::ranges::find_if(
            readings, [&](const Action& read) { return task.isApplicable(state, read); });
        if (action == readings.end()) {
            throw std::logic_error(task.text(readings[0]) + " cannot be applied");
        }
        state = task.successor(state, *action);
    }
    return state;
}

QString applicableActions(const Task& task, StateView state) {
    QStringList texts;
    task.forEachSuccessor(state, [&](const Action& action, StateView) {
        texts.append(asQt(task.text(action)));
        return true;
    });
    texts.sort();
    return texts.join(' ');
}

bool reachesGoal(const Task& task, const Plan& plan) {
    return task.isGoal(stateAfter(task, planText(task, plan)));
}

InputError errorOf(Callback<void()> action) {
    try {
        action();
    } catch (const InputError& error) {
        return error;
    }
    throw std::logic_error("the input was accepted");
}

std::string edited(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

Run learned(const Sources& sources, const LearningOptions& options) {
    Run run(sources);
    run.options = options;
    record(run);
    return run;
}

const Run& learnedExample(std::string_view example) {
    const std::string name(example);
    static std::map<std::string, Run> runs;
    if (!runs.contains(name)) {
        runs[name] = learned(exampleNamed(name).sources(), exampleNamed(name).options);
    }
    return runs[name];
}

CompiledPolicy policyFor(const Task& task, const std::string& text) {
    const Vocabulary vocabulary(task.domain());
    return {vocabulary, parsePolicy(vocabulary, decodeSource("test.policy", text))};
}

QString Scratch::write(const QString& name, const std::string& content) const {
    makeFolder(QFileInfo(path(name)).path().toStdString());
    writeFileSafely(path(name).toStdString(), content);
    return path(name);
}

QString Scratch::read(const QString& name) const {
    return readText(path(name));
}

QString Scratch::writeExample(const std::string& name) const {
    const Sources sources = exampleNamed(name).sources();
    write(asQt(sources.domain.name), sources.domain.text);
    std::ranges::for_each(sources.problems,
                          [this](const Source& problem) { write(asQt(problem.name), problem.text); });
    return path(asQt(name));
}

QString readText(const QString& path) {
    QFile file(path);
    return file.open(QFile::ReadOnly) ? file.readAll() : "";
}

} // namespace genex::test
