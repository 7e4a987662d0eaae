#include "core/features/value.h"

#include "core/support/text/phrases.h"
#include "core/support/text/source.h"

#include <fmt/format.h>

namespace genex {

Value finiteValue(double number, const std::string& problem) {
    if (number < static_cast<double>(infinite)) {
        return static_cast<Value>(number);
    }
    throw InputError(
        problem, fmt::format("a feature's count is too large: it is about {:.2g} here, and the most is {}",
                             number, grouped(infinite - 1)));
}

} // namespace genex
