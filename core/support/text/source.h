#pragma once

// Text on its way in and out. Every input becomes a Source, so that each error and warning can show its
// place, whatever the file was encoded in. Beside it are the readers of nested lists (syntax.h) and of JSON,
// safe writing (files.h), and the small phrases that messages are made of.

#include <cstddef>
#include <filesystem>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace genex {

inline constexpr std::size_t maxSourceBytes = std::size_t{256} << 20;

/// A text input, in UTF-8 with "\n" line ends however it was saved.
struct Source {
    std::string name;
    std::string text;
    /// Nobody named it: it was found in a folder whose problems are of several domains.
    bool isFromMixedFolder = false;

    bool operator==(const Source& other) const { return name == other.name && text == other.text; }
};

/// Line and column count from 1, and are 0 for a whole file.
struct Place {
    std::string file;
    int line = 0;
    int column = 0;

    bool operator==(const Place&) const = default;
};

/// Input that cannot be used. what() is "file:line:column: message" and the line with a caret under it.
class InputError : public std::runtime_error {
public:
    enum class Kind { Malformed, Unsupported };

    InputError(const std::string& file, std::string message);
    InputError(const Source& source, std::size_t offset, std::string message, Kind kind = Kind::Malformed);

    const Place& place() const { return place_; }
    const std::string& message() const { return message_; }
    Kind kind() const { return kind_; }

private:
    Place place_;
    std::string message_;
    Kind kind_ = Kind::Malformed;
};

/// Input that is used, but may not mean what its author thinks.
struct Warning {
    Warning(const std::string& file, std::string remark);
    Warning(const Source& source, std::size_t offset, std::string remark);

    Place place;
    std::string message;
    std::string text; ///< "file:line:column: warning: message", and the line with a caret under it.
};

using Warnings = std::vector<Warning>;

/// The warnings of one source. One slip in a generated file can be in every line, so they are bounded.
class WarningList {
public:
    explicit WarningList(const Source& source) : source_(source) {}

    void add(std::size_t offset, std::string message);
    /// In the order of their places.
    Warnings take();

private:
    const Source& source_;
    Warnings warnings_;
    std::size_t leftOut_ = 0;
};

Place placeOf(const Source& source, std::size_t offset);

/// Accepts UTF-8 and UTF-16, with or without a byte-order mark, and reads stray bytes as Latin-1.
Source decodeSource(std::string name, std::string_view bytes);
Source readSource(const std::filesystem::path& path);

/// The letters to add, drop, change or swap. Names that differ only in their numbers, as "p1" and "p2", are
/// meant to differ, and are as far apart as can be.
std::size_t editDistance(std::string_view from, std::string_view to);

/// "; did you mean 'x'?" if one of the known names is close to the mistyped one, or else nothing.
std::string suggestion(std::string_view mistyped, std::span<const std::string> known);

} // namespace genex
