#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <sys/types.h>
#include <vector>

namespace genex {

struct ChildOptions {
    std::filesystem::path log = "/dev/null";  ///< Takes all that it prints.
    std::optional<int> input;                 ///< A descriptor that becomes its standard input.
    bool hasOwnGroup = false;                 ///< Then the terminal's Ctrl+C does not reach it.
    std::vector<std::string> hiddenVariables; ///< How the names begin that its environment lacks.
};

/// Another program at work. If it is still running at the end, it is asked to stop and waited for.
class ChildProcess {
public:
    /// Throws OutputError if it cannot be started.
    ChildProcess(std::vector<std::string> command, const ChildOptions& options);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// Never waits. After a signal the code is 128 and the signal's number, as in a shell.
    std::optional<int> exitCode();
    int wait();
    /// Ends it without asking, and with its own group all that it has started.
    void kill();

private:
    void collect(int flags);

    pid_t id_ = 0;
    bool hasOwnGroup_;
    std::optional<int> exitCode_;
};

std::string ownProgram();

} // namespace genex
