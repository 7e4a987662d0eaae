#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <sys/types.h>
#include <vector>

namespace genex {

/// Another program at work. If it is still running at the end, it is asked to stop and waited for.
class ChildProcess {
public:
    /// All that it prints goes into the file. Throws OutputError if it cannot be started.
    ChildProcess(std::vector<std::string> command, const std::filesystem::path& log);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// Never waits. After a signal the code is 128 and the signal's number, as in a shell.
    std::optional<int> exitCode();
    int wait();

private:
    void collect(int flags);

    pid_t id_ = 0;
    std::optional<int> exitCode_;
};

std::string ownProgram();

} // namespace genex
