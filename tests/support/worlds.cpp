#include "tests/support/worlds.h"

#include <QDir>
#include <set>

namespace genex::test {

std::vector<std::string> worldNames() {
    std::vector<std::string> names;
    std::ranges::transform(bundledExamples(), std::back_inserter(names), &BundledExample::name);
    std::ranges::transform(QDir(casePath("worlds")).entryList(QDir::Dirs | QDir::NoDotAndDotDot),
                           std::back_inserter(names), &QString::toStdString);
    return names;
}

Sources worldSources(const std::string& name) {
    return QDir(casePath("worlds/" + name)).exists() ? caseSources("worlds/" + name)
                                                     : exampleNamed(name).sources();
}

TaskPointer worldTask(const std::string& name) {
    return Dataset(worldSources(name)).problems.back();
}

void addRowForEachWorld() {
    QTest::addColumn<std::string>("name");
    for (const std::string& name : worldNames()) {
        QTest::newRow(name.c_str()) << name;
    }
}

std::vector<State> reachableStates(const Task& task, std::size_t most) {
    std::vector<State> states{task.initialState()};
    std::set<State> seen{states[0]};
    for (std::size_t next = 0; next < states.size() && states.size() < most; ++next) {
        task.forEachSuccessor(State(states[next]), [&](const Action&, StateView reached) {
            if (seen.emplace(reached.begin(), reached.end()).second) {
                states.emplace_back(reached.begin(), reached.end());
            }
            return states.size() < most;
        });
    }
    return states;
}

} // namespace genex::test
