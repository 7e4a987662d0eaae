#include "tests/support/property.h"

#include <rapidcheck.h>

namespace genex::test {

bool holdsForAll(const std::string& description, const std::function<void()>& property) {
    return rc::check(description, [&] { property(); });
}

std::size_t draw(std::size_t bound) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, bound));
}

void expect(bool holds, const std::string& otherwise) {
    if (!holds) {
        RC_FAIL(otherwise);
    }
}

} // namespace genex::test
