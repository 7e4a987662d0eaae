#include "core/features/expression.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {

int Expression::complexity() const {
    int total = 1;
    for (const auto& operand : operands) {
        total += operand.complexity();
    }
    return total;
}

std::string Expression::text() const {
    const Signature& signature = signatureOf(constructor);
    std::vector<std::string> arguments;
    std::size_t operand = 0;
    std::size_t position = 0;
    for (const char kind : signature.arguments) {
        if (kind == 'P' || kind == 'O') {
            arguments.push_back(symbol.name);
        } else {
            arguments.push_back(kind == 'I' ? std::to_string(positions.at(position++))
                                            : operands[operand++].text());
        }
    }
    return arguments.empty() ? std::string(signature.name)
                             : fmt::format("{}({})", signature.name, fmt::join(arguments, ","));
}

std::string valueText(Value value) {
    return value == infinite ? "∞" : std::to_string(value);
}

} // namespace genex
