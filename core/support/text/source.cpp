#include "core/support/text/source.h"

#include "core/support/text/encoding.h"
#include "core/support/text/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace genex {
namespace {

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
}

std::size_t lineStart(std::string_view text, std::size_t offset) {
    return offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
}

/// The line around the offset with a caret under it. Generated files can have lines of megabytes.
std::string excerpt(std::string_view text, std::size_t offset) {
    constexpr std::size_t margin = 70;
    std::size_t begin = std::max(lineStart(text, offset), offset - std::min(offset, margin));
    std::size_t end = std::min({text.find('\n', offset), text.size(), offset + margin});
    while (begin < offset && !startsCharacter(text[begin])) {
        ++begin;
    }
    while (end < text.size() && !startsCharacter(text[end])) {
        ++end;
    }
    std::string line(text.substr(begin, end - begin));
    std::ranges::replace(line, '\t', ' ');
    const auto indent = std::ranges::count_if(text.substr(begin, offset - begin), startsCharacter);
    return fmt::format("  {}\n  {}^", line, std::string(indent, ' '));
}

std::string describeError(const Source& source, std::size_t offset, const std::string& message) {
    const auto place = placeOf(source, offset);
    return fmt::format("{}:{}:{}: {}\n{}", place.file, place.line, place.column, message,
                       excerpt(source.text, std::min(offset, source.text.size())));
}

std::string withoutDigits(std::string_view name) {
    std::string letters(name);
    std::erase_if(letters, [](char c) { return c >= '0' && c <= '9'; });
    return letters;
}

} // namespace

InputError::InputError(const std::string& file, std::string message)
    : std::runtime_error(file + ": " + message), place_{.file = file}, message_(std::move(message)) {}

InputError::InputError(const Source& source, std::size_t offset, std::string message, Kind kind)
    : std::runtime_error(describeError(source, offset, message)),
      place_(placeOf(source, offset)),
      message_(std::move(message)),
      kind_(kind) {}

Warning::Warning(const std::string& file, std::string remark)
    : place{.file = file}, message(std::move(remark)), text(file + ": warning: " + message) {}

Warning::Warning(const Source& source, std::size_t offset, std::string remark)
    : place(placeOf(source, offset)),
      message(std::move(remark)),
      text(describeError(source, offset, "warning: " + message)) {}

void WarningList::add(std::size_t offset, std::string message) {
    constexpr std::size_t mostWarnings = 25;
    if (warnings_.size() < mostWarnings) {
        warnings_.emplace_back(source_, offset, std::move(message));
    } else {
        ++leftOut_;
    }
}

Warnings WarningList::take() {
    std::ranges::stable_sort(warnings_, {}, [](const Warning& warning) {
        return std::pair(warning.place.line, warning.place.column);
    });
    if (leftOut_ > 0) {
        warnings_.emplace_back(source_.name,
                               fmt::format("{} more are not listed", std::exchange(leftOut_, 0)));
    }
    return std::exchange(warnings_, {});
}

Place placeOf(const Source& source, std::size_t offset) {
    const auto before = std::string_view(source.text).substr(0, offset);
    const auto line = std::ranges::count(before, '\n');
    const auto column =
        std::ranges::count_if(before.substr(lineStart(before, before.size())), startsCharacter);
    return {source.name, static_cast<int>(line) + 1, static_cast<int>(column) + 1};
}

Source decodeSource(std::string name, std::string_view bytes) {
    auto text = decodeText(bytes);
    if (!text) {
        throw InputError(name, "this is a binary file, not text");
    }
    // In the other formats such bytes stand in comments, but in JSON they are text that someone will read.
    const std::size_t start = text->find_first_not_of(" \t\n");
    const bool isJson = start != std::string::npos && (*text)[start] == '{';
    if (const auto line = isJson ? lineInUnknownCodePage(bytes) : std::nullopt) {
        throw InputError(name,
                         fmt::format("line {} is in an unknown code page; save the file as UTF-8", *line));
    }
    return {std::move(name), std::move(*text)};
}

Source readSource(const std::filesystem::path& path) {
    return decodeSource(path.string(), readBytes(path, maxSourceBytes));
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    constexpr std::size_t longestName = 200;
    if (from.size() > longestName || to.size() > longestName || withoutDigits(from) == withoutDigits(to)) {
        return from == to ? 0 : std::string::npos;
    }
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> old(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        std::swap(older, old);
        std::swap(old, row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({old[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1), old[j] + 1, row[j - 1] + 1});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

std::string suggestion(std::string_view mistyped, std::span<const std::string> known) {
    const std::string* nearest = nullptr;
    std::size_t least = std::min(mistyped.size(), mistyped.size() / 3 + 2);
    for (const auto& name : known) {
        if (const auto distance = editDistance(mistyped, name); distance < least) {
            least = distance;
            nearest = &name;
        }
    }
    return nearest ? fmt::format("; did you mean '{}'?", *nearest) : std::string();
}

} // namespace genex
