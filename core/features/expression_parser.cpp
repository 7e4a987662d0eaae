#include "core/features/expression.h"

#include "core/support/text/encoding.h"
#include "core/support/text/phrases.h"
#include "core/support/text/syntax.h"

#include <fmt/format.h>

#include <charconv>

namespace genex {
namespace {

constexpr std::string_view blanks = " \t\n";
constexpr int maxConstructors = 10'000;

class ExpressionParser {
public:
    ExpressionParser(const Vocabulary& vocabulary, const Source& source, std::size_t offset,
                     std::size_t length)
        : vocabulary_(vocabulary),
          source_(source),
          at_(offset),
          text_(std::string_view(source.text).substr(0, offset + std::min(length, source.text.size()))) {}

    Expression feature() {
        const std::size_t start = skipBlanks();
        if (text_.substr(start).starts_with('(')) {
            return featureOf(parseQuery(vocabulary_.domain(), source_, start, text_.size() - start));
        }
        auto expression = parse(0);
        if (expression.sort() != Sort::Boolean && expression.sort() != Sort::Number) {
            fail(start, "this is a set, and a feature is a Boolean or a number; put it in n_count(...) or "
                        "b_empty(...)");
        }
        requireEnd();
        return expression;
    }

    Expression countOf(Sort sort) {
        const std::size_t start = skipBlanks();
        Expression count{.constructor = Constructor::Count, .operands = {parse(1)}};
        if (count.operands[0].sort() != sort) {
            fail(start, sort == Sort::Role ? "expected a role (r_...)" : "expected a concept (c_...)");
        }
        requireEnd();
        return count;
    }

private:
    void requireEnd() {
        if (skipBlanks() < text_.size()) {
            fail(at_, "unexpected text after the feature");
        }
    }

    [[noreturn]] void fail(std::size_t offset, std::string message) const {
        throw InputError(source_, offset, std::move(message));
    }

    std::size_t skipBlanks() { return at_ = std::min(text_.find_first_not_of(blanks, at_), text_.size()); }

    std::string word(std::string_view what) {
        const std::size_t start = skipBlanks();
        at_ = std::min(text_.find_first_of(" \t\n(),", at_), text_.size());
        if (at_ == start) {
            fail(start, fmt::format("expected {}", what));
        }
        return lowerCase(text_.substr(start, at_ - start));
    }

    void expect(char mark, const Signature& signature) {
        if (skipBlanks() == text_.size() || text_[at_] != mark) {
            fail(at_, fmt::format("expected '{}': {} takes {}", mark, signature.name,
                                  counted(signature.arguments.size(), "argument")));
        }
        ++at_;
    }

    Constructor constructor() {
        const std::size_t start = skipBlanks();
        const auto name = word("a constructor, such as n_count or c_primitive");
        std::vector<std::string> known;
        for (const Constructor candidate : writtenConstructors()) {
            if (signatureOf(candidate).name == name) {
                return candidate;
            }
            known.emplace_back(signatureOf(candidate).name);
        }
        fail(start, fmt::format("'{}' is not a constructor{}", name, suggestion(name, known)));
    }

    Symbol symbol(Constructor constructor) {
        const bool isConstant = constructor == Constructor::OneOf;
        const std::size_t start = skipBlanks();
        const auto name = word(isConstant ? "a constant" : "a predicate");
        std::vector<std::string> known;
        for (const auto& symbol : vocabulary_.symbols()) {
            if ((symbol.kind == Symbol::Kind::Constant) != isConstant ||
                known.emplace_back(symbol.name) != name) {
                continue;
            }
            if ((symbol.arity == 0) != (constructor == Constructor::Nullary)) {
                fail(start,
                     fmt::format("'{}' has {}, so it needs {}", name, counted(symbol.arity, "argument"),
                                 symbol.arity == 0 ? "b_nullary" : "c_primitive or r_primitive"));
            }
            if (symbol.kind == Symbol::Kind::Type && constructor != Constructor::Primitive) {
                fail(start, fmt::format("'{}' is a type, so it needs c_primitive", name));
            }
            return symbol;
        }
        // The sketch learner writes a type by its bare name.
        for (const auto& symbol : vocabulary_.symbols()) {
            if (symbol.kind == Symbol::Kind::Type && symbol.sourceName == name &&
                constructor == Constructor::Primitive) {
                return symbol;
            }
        }
        fail(start, fmt::format("the domain has no {} '{}'{}", isConstant ? "constant" : "predicate", name,
                                suggestion(name, known)));
    }

    std::uint8_t position(std::size_t arity) {
        const std::size_t start = skipBlanks();
        const auto digits = word("a position");
        std::uint8_t position = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), position);
        if (error != std::errc() || end != digits.data() + digits.size() || position >= arity) {
            fail(start, arity == 1 ? "expected the position 0"
                                   : fmt::format("expected a position from 0 to {}", arity - 1));
        }
        return position;
    }

    Expression operand(char kind, const Expression& parent, std::size_t depth) {
        const std::size_t start = skipBlanks();
        auto expression = parse(depth + 1);
        if (kind == 'X') {
            const Sort like = parent.operands.empty() ? expression.sort() : parent.operands[0].sort();
            kind = like == Sort::Role ? 'R' : 'C';
        }
        if (expression.sort() != (kind == 'R' ? Sort::Role : Sort::Concept)) {
            fail(start, fmt::format("{} needs a {} here", signatureOf(parent.constructor).name,
                                    kind == 'R' ? "role (r_...)" : "concept (c_...)"));
        }
        return expression;
    }

    Expression parse(std::size_t depth) {
        if (depth > maxNesting || ++constructors_ > maxConstructors) {
            fail(at_, fmt::format("a feature may nest {} deep and have {} constructors", maxNesting,
                                  maxConstructors));
        }
        Expression expression;
        expression.constructor = constructor();
        const Signature& signature = signatureOf(expression.constructor);
        std::size_t positions = 0;
        char separator = '(';
        for (const char kind : signature.arguments) {
            expect(std::exchange(separator, ','), signature);
            if (kind == 'P' || kind == 'O') {
                expression.symbol = symbol(expression.constructor);
            } else if (kind == 'I') {
                expression.positions.at(positions++) =
                    position(expression.operands.empty() ? expression.symbol.arity : 2);
            } else {
                expression.operands.push_back(operand(kind, expression, depth));
            }
        }
        if (!signature.arguments.empty()) {
            expect(')', signature);
        }
        return expression;
    }

    const Vocabulary& vocabulary_;
    const Source& source_;
    std::size_t at_;
    std::string_view text_;
    int constructors_ = 0;
};

} // namespace

Expression parseFeature(const Vocabulary& vocabulary, const Source& source, std::size_t offset,
                        std::size_t length) {
    return ExpressionParser(vocabulary, source, offset, length).feature();
}

Expression parseFeature(const Vocabulary& vocabulary, std::string_view text) {
    return parseFeature(vocabulary, decodeSource("feature", text));
}

Expression parseCountOf(Sort sort, const Vocabulary& vocabulary, const Source& source, std::size_t offset,
                        std::size_t length) {
    return ExpressionParser(vocabulary, source, offset, length).countOf(sort);
}

std::vector<Expression> parseFeatureList(const Vocabulary& vocabulary, const Source& source) {
    std::vector<Expression> features;
    const std::string& text = source.text;
    for (std::size_t start = text.find_first_not_of(blanks); start != std::string::npos;) {
        const std::size_t end =
            std::min(text.find('\n', text[start] == '(' ? endOfList(text, start) : start), text.size());
        if (text[start] != ';' && text[start] != '#' && !isFence(std::string_view(text).substr(start))) {
            features.push_back(parseFeature(vocabulary, source, start, end - start));
        }
        start = text.find_first_not_of(blanks, end);
    }
    return features;
}

} // namespace genex
