#include "core/support/text/files.h"

#include "core/support/text/source.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <random>

namespace genex {
namespace {

namespace fs = std::filesystem;

class OpenFile {
public:
    OpenFile(const fs::path& path, int flags) : descriptor_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() {
        if (isOpen()) {
            ::close(descriptor_);
        }
    }

    bool isOpen() const { return descriptor_ >= 0; }
    int descriptor() const { return descriptor_; }

    bool write(std::string_view content) const {
        while (isOpen() && !content.empty()) {
            const auto written = ::write(descriptor_, content.data(), content.size());
            if (written < 0 && errno != EINTR) {
                return false;
            }
            content.remove_prefix(written < 0 ? 0 : written);
        }
        return isOpen();
    }

private:
    int descriptor_;
};

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

[[noreturn]] void failToWrite(const fs::path& path, const std::string& cause) {
    throw OutputError(fmt::format("{}: cannot be written: {}", path.string(), cause));
}

bool isDeviceOrPipe(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(fs::status(path, ignored));
}

} // namespace

std::string readBytes(const fs::path& path, std::size_t limit) {
    const auto tooLarge = [&] {
        return InputError(path.string(),
                          fmt::format("the file is larger than the limit of {} MB", limit >> 20));
    };
    std::error_code unknown;
    if (const auto size = fs::file_size(path, unknown); !unknown && size > limit) {
        throw tooLarge();
    }
    const OpenFile file(path, O_RDONLY);
    std::string bytes;
    std::array<char, 1 << 14> buffer{};
    while (file.isOpen()) {
        const auto count = ::read(file.descriptor(), buffer.data(), buffer.size());
        if (count == 0) {
            return bytes;
        }
        if (count < 0 && errno != EINTR) {
            break;
        }
        bytes.append(buffer.data(), count < 0 ? 0 : count);
        if (bytes.size() > limit) {
            throw tooLarge();
        }
    }
    throw InputError(path.string(), "cannot be read: " + lastSystemError());
}

fs::path temporaryNameIn(const fs::path& folder) {
    std::random_device chance;
    return folder / fmt::format(".genex-{:08x}{:08x}{:08x}.tmp", chance(), chance(), chance());
}

void writeFileSafely(const fs::path& path, std::string_view content) {
    if (isDeviceOrPipe(path)) {
        if (!OpenFile(path, O_WRONLY).write(content)) {
            failToWrite(path, lastSystemError());
        }
        return;
    }
    std::error_code ignored;
    const fs::path target = fs::exists(path, ignored) ? fs::canonical(path, ignored) : path;
    const fs::path temporary = temporaryNameIn(target.parent_path());
    const OpenFile file(temporary, O_WRONLY | O_CREAT | O_EXCL);
    if (!file.isOpen()) {
        failToWrite(path, lastSystemError());
    }
    if (const auto old = fs::status(target, ignored); fs::is_regular_file(old)) {
        fs::permissions(temporary, old.permissions(), ignored);
    }
    if (!file.write(content) || ::fsync(file.descriptor()) != 0 ||
        ::rename(temporary.c_str(), target.c_str()) != 0) {
        const auto cause = lastSystemError();
        fs::remove(temporary, ignored);
        failToWrite(path, cause);
    }
}

void makeFolder(const std::filesystem::path& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error) {
        throw OutputError(path.string() + ": the folder cannot be made: " + error.message());
    }
}

void requireWritable(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        failToWrite(path, "it is a folder");
    }
    const fs::path folder = path.has_parent_path() ? path.parent_path() : ".";
    if (!isDeviceOrPipe(path) && ::access(folder.c_str(), W_OK) != 0) {
        failToWrite(path, lastSystemError());
    }
}

} // namespace genex
