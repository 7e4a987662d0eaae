#include "examples/problem_writer.h"

#include <fmt/ranges.h>

namespace genex {
namespace {

std::string filled(const ProblemWriter::Names& items) {
    constexpr std::size_t lineWidth = 96;
    std::string text;
    std::size_t column = lineWidth;
    for (const auto& item : items) {
        const bool breaks = column + item.size() >= lineWidth;
        text += (breaks ? "\n    " : " ") + item;
        column = (breaks ? 0 : column + 1) + item.size();
    }
    return text;
}

} // namespace

ProblemWriter::Names ProblemWriter::objects(const std::string& type, int count) {
    Names names;
    for (int number = 1; number <= count; ++number) {
        checkpoint_.pass();
        names.push_back(type + std::to_string(number));
    }
    return objects(type, std::move(names));
}

ProblemWriter::Names ProblemWriter::objects(const std::string& type, Names names) {
    if (!names.empty()) {
        objects_.push_back(filled(names) + " - " + type);
    }
    return names;
}

std::string ProblemWriter::textOf(const Names& atom) {
    checkpoint_.pass();
    return fmt::format("({})", fmt::join(atom, " "));
}

const std::string& ProblemWriter::anyBut(const Names& names, const std::string& excluded) {
    const std::string& name = names[random_.below(names.size() - 1)];
    return name == excluded ? names.back() : name;
}

std::string ProblemWriter::text(const std::string& problem, const std::string& domain) const {
    return fmt::format(
        "(define (problem {})\n  (:domain {})\n  (:objects{})\n  (:init{})\n  (:goal (and{})))\n", problem,
        domain, fmt::join(objects_, ""), filled(initial_), filled(goal_));
}

} // namespace genex
