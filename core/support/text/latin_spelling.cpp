#include "core/support/text/latin_spelling.h"

#include "core/support/text/encoding.h"

#include <fmt/format.h>

#include <array>

namespace genex {
namespace {

constexpr std::array<std::string_view, 48> cyrillic{
    "a", "b",  "v",  "g",  "d",  "e",  "zh", "z",  "i",  "j",    "k",  "l", "m",  "n", "o",  "p",
    "r", "s",  "t",  "u",  "f",  "kh", "c",  "ch", "sh", "shch", "''", "y", "'",  "e", "yu", "ya",
    "e", "yo", "dj", "gj", "ye", "dz", "i",  "yi", "j",  "lj",   "nj", "c", "kj", "i", "u",  "dz"};
constexpr std::array<std::string_view, 30> greek{"a", "b",  "g",  "d",  "e", "z", "e", "th", "i", "k",
                                                 "l", "m",  "n",  "x",  "o", "p", "r", "s",  "s", "t",
                                                 "y", "ph", "ch", "ps", "o", "i", "y", "o",  "y", "o"};

bool isInPlainLatex(char32_t point) {
    constexpr std::u32string_view lacking = U"ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    return point < 0x80 ||
           (point >= U'À' && point <= U'ž' && lacking.find(point) == std::u32string_view::npos);
}

std::string capitalSpelling(std::string_view letters) {
    std::string capital(letters);
    capital[0] = capital[0] >= 'a' ? static_cast<char>(capital[0] - 'a' + 'A') : capital[0];
    return capital;
}

std::string spellingOfLetter(char32_t point) {
    if (point >= U'а' && point <= U'џ') {
        return std::string(cyrillic.at(point - U'а'));
    }
    if (point >= U'Ѐ' && point <= U'Я') {
        return capitalSpelling(cyrillic.at(point >= U'А' ? point - U'А' : point - U'Ѐ' + (U'ѐ' - U'а')));
    }
    if (point >= U'α' && point <= U'ώ') {
        return std::string(greek.at(point - U'α'));
    }
    if (point >= U'Α' && point <= U'Ω') {
        return capitalSpelling(greek.at(point - U'Α'));
    }
    if (point >= U'ά' && point <= U'ί') {
        return {"aeei"[point - U'ά']};
    }
    return fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(point));
}

} // namespace

std::string latinSpelling(std::string_view text) {
    std::string spelled;
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t point = takeUtf8(text);
        spelled += isInPlainLatex(point) ? validUtf8(before.substr(0, before.size() - text.size()))
                                         : spellingOfLetter(point);
    }
    return spelled;
}

} // namespace genex
