#pragma once

// Features are expressions of a description logic, in DLPlan's text. In a state, a concept denotes a set
// of objects, a role a set of pairs, and a feature a Boolean or a number. A feature may also be a query, in
// PDDL's notation (queries/), which DLPlan cannot read.
//
// An Expression is a small tree for reading and writing. The evaluators work on an ExpressionGraph, which
// shares subexpressions: the batch evaluator for many small states, the state evaluator for a large one.

#include "core/features/constructor.h"
#include "core/features/queries/feature_query.h"
#include "core/features/value.h"
#include "core/features/vocabulary.h"

#include <array>

namespace genex {

struct Expression {
    Constructor constructor = Constructor::Top;
    Symbol symbol;
    std::array<std::uint8_t, 2> positions{};
    std::vector<Expression> operands;
    std::shared_ptr<const FeatureQuery> query;

    Sort sort() const { return signatureOf(constructor).sort; }
    bool isBoolean() const { return sort() == Sort::Boolean; }

    /// The number of constructors, or a query's own measure.
    int complexity() const;
    std::string text() const;

    bool operator==(const Expression& other) const;
};

Expression featureOf(FeatureQuery query);
bool hasQueries(std::span<const Expression> features);

/// Parses the Boolean or numerical feature in a part of a source. Throws InputError.
Expression parseFeature(const Vocabulary& vocabulary, const Source& source, std::size_t offset = 0,
                        std::size_t length = std::string::npos);
Expression parseFeature(const Vocabulary& vocabulary, std::string_view text);

/// The same for a concept or a role, which gives the feature that counts it.
Expression parseCountOf(Sort sort, const Vocabulary& vocabulary, const Source& source, std::size_t offset,
                        std::size_t length);

/// One feature a line, but a query may go on over several. Empty lines, and lines that begin with ';' or '#',
/// are passed over.
std::vector<Expression> parseFeatureList(const Vocabulary& vocabulary, const Source& source);

/// "3", or "∞".
std::string valueText(Value value);

} // namespace genex
