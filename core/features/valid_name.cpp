#include "core/features/wording.h"

namespace genex {

std::string validName(std::string name) {
    // DLPlan's reader takes letters, digits, '-' and '_', after a first letter.
    const auto isLetter = [](char c) { return c >= 'a' && c <= 'z'; };
    std::erase_if(name, [&](char c) { return !isLetter(c) && (c < '0' || c > '9') && c != '-' && c != '_'; });
    return !name.empty() && isLetter(name[0]) ? name : "f" + name;
}

} // namespace genex
