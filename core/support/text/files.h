#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

namespace genex {

class OutputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws InputError if the file cannot be read or is larger than the limit.
std::string readBytes(const std::filesystem::path& path, std::size_t limit);

/// A hidden name that is new by chance. A process's number would not do, as machines share folders.
std::filesystem::path temporaryNameIn(const std::filesystem::path& folder);

/// Writes beside the file and renames, so that a full disk or a kill leaves the old file whole.
void writeFileSafely(const std::filesystem::path& path, std::string_view content);

/// With its parents, unless it is there. Throws OutputError.
void makeFolder(const std::filesystem::path& path);

/// Throws OutputError now for a file that could not be written later, before hours of work go into it.
void requireWritable(const std::filesystem::path& path);

} // namespace genex
