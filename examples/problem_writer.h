#pragma once

#include "core/support/algorithms/random.h"
#include "core/support/control/control.h"

#include <fmt/format.h>

#include <string>
#include <vector>

namespace genex {

/// Collects the parts of a generated problem, and lays them out as PDDL.
class ProblemWriter {
public:
    using Names = std::vector<std::string>;

    explicit ProblemWriter(std::uint64_t seed) : random_(seed) {}

    /// Declares "car1", "car2" and so on.
    Names objects(const std::string& type, int count);
    Names objects(const std::string& type, Names names);

    void initially(const Names& atom) { initial_.push_back(textOf(atom)); }
    void finally(const Names& atom) { goal_.push_back(textOf(atom)); }

    Random& random() { return random_; }
    const std::string& anyOf(const Names& names) { return names[random_.below(names.size())]; }
    const std::string& anyBut(const Names& names, const std::string& excluded);

    std::string text(const std::string& problem, const std::string& domain) const;

private:
    std::string textOf(const Names& atom);

    RareCheckpoint checkpoint_;
    Random random_;
    Names objects_;
    Names initial_;
    Names goal_;
};

} // namespace genex
