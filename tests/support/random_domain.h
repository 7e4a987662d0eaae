#pragma once

#include "core/learning/data/dataset.h"
#include "core/support/algorithms/random.h"

namespace genex::test {

/// A small domain that a seed makes up, with constants, idle actions, conditional effects and a derived
/// predicate. Its problems are sparse, so that many of their objects are alike or nearly so.
class RandomDomain {
public:
    explicit RandomDomain(std::uint64_t seed);

    const Source& domain() const { return domain_; }
    /// Its goal may have negative literals.
    Source problem(std::size_t objects);
    /// Two problems that differ in one atom at most, and in the order of their objects.
    std::vector<Source> nearTwins(std::size_t objects);
    /// In DLPlan's text, now and then with a query. It need not terminate.
    std::string policy();

private:
    using Words = std::vector<std::string>;

    bool oneIn(std::size_t odds) { return random_.below(odds) == 0; }
    const std::string& anyOf(const Words& words) { return words[random_.below(words.size())]; }
    std::string termFrom(const Words& terms);
    std::string atom(const Words& predicates, const Words& terms);
    std::string label(const std::string& term);
    std::string condition(const Words& variables);
    std::string effect(const Words& variables);
    std::string action(std::size_t number);
    std::string facts(const Words& objects);
    std::string goal(const Words& objects);
    std::string feature();

    Random random_;
    bool isAboutMoving_; ///< Then its problems begin and end at constants.
    Words labels_;       ///< Such as "lamp c1": how a static atom about an object begins.
    Source domain_;
};

} // namespace genex::test
