#include "core/support/text/encoding.h"

#include <algorithm>
#include <bit>

namespace genex {
namespace {

void appendUtf8(std::string& text, char32_t point) {
    if (point < 0x80) {
        text += static_cast<char>(point);
        return;
    }
    const int tail = 1 + (point >= 0x800 ? 1 : 0) + (point >= 0x10000 ? 1 : 0);
    text += static_cast<char>((0xFF80 >> tail) | (point >> (6 * tail)));
    for (int i = tail - 1; i >= 0; --i) {
        text += static_cast<char>(0x80 | ((point >> (6 * i)) & 0x3F));
    }
}

/// Collects code points as UTF-8, and evens out what editors vary.
class TextBuilder {
public:
    void add(char32_t point) {
        const bool endsCrLf = afterReturn_ && point == '\n';
        afterReturn_ = point == '\r';
        if (endsCrLf || isInvisible(point)) {
            return;
        }
        binary_ = binary_ || point < 8;
        if (point == '\r') {
            text_ += '\n';
        } else if (isUnusualSpace(point)) {
            text_ += ' ';
        } else {
            appendUtf8(text_, point);
        }
    }

    std::optional<std::string> finish() { return binary_ ? std::nullopt : std::optional(std::move(text_)); }

private:
    static bool isInvisible(char32_t point) { return point == 0xFEFF || point == 0x200B || point == 0x1A; }
    static bool isUnusualSpace(char32_t point) {
        return point == 0xA0 || point == 0x202F || point == 0x3000 || (point >= 0x2000 && point <= 0x200A);
    }

    std::string text_;
    bool afterReturn_ = false;
    bool binary_ = false;
};

bool isSurrogate(char32_t point) {
    return point >= 0xD800 && point < 0xE000;
}

char32_t takeUtf16(std::string_view& bytes, std::endian order) {
    const auto takeUnit = [&] {
        const char32_t first = static_cast<unsigned char>(bytes[0]);
        const char32_t second = static_cast<unsigned char>(bytes[1]);
        bytes.remove_prefix(2);
        return order == std::endian::big ? (first << 8) | second : (second << 8) | first;
    };
    const char32_t unit = takeUnit();
    if (!isSurrogate(unit)) {
        return unit;
    }
    return bytes.empty() ? 0xFFFD : 0x10000 + ((unit & 0x3FF) << 10) + (takeUnit() & 0x3FF);
}

/// The bytes of a terminal's colour code at the front, as a planner's saved output has them, or 0.
std::size_t colourCodeLength(std::string_view bytes) {
    const std::size_t last =
        bytes.starts_with("\x1B[") ? bytes.find_first_not_of("0123456789;", 2) : std::string_view::npos;
    return last != std::string_view::npos && (bytes[last] == 'm' || bytes[last] == 'K') ? last + 1 : 0;
}

std::optional<std::endian> utf16Order(std::string_view bytes) {
    if (bytes.size() < 2 || bytes.size() % 2 != 0) {
        return std::nullopt;
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) {
        return std::endian::little;
    }
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) {
        return std::endian::big;
    }
    return std::nullopt;
}

} // namespace

char32_t takeUtf8(std::string_view& bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    bool valid = length >= 2 && length <= 4 && length <= bytes.size();
    char32_t point = lead & (0x7F >> length);
    for (std::size_t i = 1; valid && i < length; ++i) {
        valid = (bytes[i] & 0xC0) == 0x80;
        point = (point << 6) | (bytes[i] & 0x3F);
    }
    valid = valid && point >= 0x80 && point <= 0x10FFFF && !isSurrogate(point);
    bytes.remove_prefix(valid ? length : 1);
    return valid ? point : lead;
}

std::string validUtf8(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        appendUtf8(text, takeUtf8(bytes));
    }
    return text;
}

std::optional<std::string> decodeText(std::string_view bytes) {
    if (std::ranges::all_of(bytes, [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; })) {
        return std::string(bytes);
    }
    TextBuilder text;
    const auto order = utf16Order(bytes);
    while (!bytes.empty()) {
        if (const std::size_t length = order ? 0 : colourCodeLength(bytes); length > 0) {
            bytes.remove_prefix(length);
        } else {
            text.add(order ? takeUtf16(bytes, *order) : takeUtf8(bytes));
        }
    }
    return text.finish();
}

std::optional<std::size_t> lineInUnknownCodePage(std::string_view bytes) {
    // Western text has accented letters here and there. Other scripts have whole words of high bytes.
    constexpr std::size_t longestWesternRun = 3;
    constexpr char32_t firstLatin1Sign = 0xA0;
    if (utf16Order(bytes)) {
        return std::nullopt;
    }
    std::size_t line = 1;
    std::size_t run = 0;
    while (!bytes.empty()) {
        const std::size_t before = bytes.size();
        const char32_t point = takeUtf8(bytes);
        const std::size_t length = before - bytes.size();
        run = point < 0x80 ? 0 : run + length;
        if (point >= 0x80 && length == 1 && (point < firstLatin1Sign || run > longestWesternRun)) {
            return line;
        }
        line += point == '\n' ? 1 : 0;
    }
    return std::nullopt;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return result;
}

} // namespace genex
