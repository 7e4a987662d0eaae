#pragma once

#include "core/runs/run.h"

namespace genex::ui {

struct RuleItem {
    std::size_t index = 0;
    bool operator==(const RuleItem&) const = default;
};

/// The proof that a feature is monotone given its support.
struct ProofItem {
    Feature feature;
    bool operator==(const ProofItem&) const = default;
};

/// Whatever can be selected.
using Item = std::variant<std::monostate, Feature, RuleItem, ExamplePointer, ProblemState, ProofItem>;

/// One of each kind stays selected, so that a feature can be looked at across a transition.
struct Selection {
    bool has(const Feature& other) const { return feature && feature->expression == other.expression; }
    bool has(const ExamplePointer& other) const {
        return transition && (transition == other || *transition == *other);
    }

    Item latest;
    std::optional<Feature> feature;
    std::optional<std::size_t> rule;
    ExamplePointer transition;
};

} // namespace genex::ui
