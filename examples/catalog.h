#pragma once

#include "core/learning/data/options.h"
#include "core/learning/events/result.h"
#include "examples/generators.h"

namespace genex {

/// A domain with training problems that is built into the programs. Each teaches one thing.
struct BundledExample {
    std::string name; ///< Of its folder.
    std::string title;
    std::string teaches;
    Generator generator = nullptr;
    LearningOptions options;
    /// How learning ends with these options.
    Outcome outcome = Outcome::Solved;
    std::optional<Diagnosis::EdgeKind> edgeKind;
    std::size_t rules = 0;

    Sources sources() const;
    Source generate(int size, std::uint64_t seed) const;
    /// "solved with 4 rules", "fails with Edge (invisible)".
    std::string promise() const;
};

const std::vector<BundledExample>& bundledExamples();

/// Null unless the text is that of a bundled domain.
const BundledExample* exampleWithDomain(const Source& domain);
/// Throws InputError.
const BundledExample& exampleNamed(std::string_view name);

} // namespace genex
