#include "core/support/processes/child_process.h"

#include "core/support/text/files.h"

#include <algorithm>
#include <csignal>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace genex {

namespace {

std::vector<char*> environmentWithout(const std::vector<std::string>& prefixes) {
    std::vector<char*> variables;
    for (char** variable = environ; *variable != nullptr; ++variable) {
        const std::string_view text = *variable;
        if (std::ranges::none_of(prefixes,
                                 [&](const std::string& prefix) { return text.starts_with(prefix); })) {
            variables.push_back(*variable);
        }
    }
    variables.push_back(nullptr);
    return variables;
}

} // namespace

ChildProcess::ChildProcess(std::vector<std::string> command, const ChildOptions& options)
    : hasOwnGroup_(options.hasOwnGroup) {
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (auto& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    if (options.input) {
        posix_spawn_file_actions_adddup2(&files, *options.input, STDIN_FILENO);
    }
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, options.log.c_str(), O_WRONLY | O_CREAT | O_TRUNC,
                                     0666);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, hasOwnGroup_ ? POSIX_SPAWN_SETPGROUP : 0);
    const int error = posix_spawnp(&id_, words[0], &files, &attributes, words.data(),
                                   environmentWithout(options.hiddenVariables).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error != 0) {
        throw OutputError(command[0] + ": cannot be started: " + std::generic_category().message(error));
    }
}

ChildProcess::~ChildProcess() {
    if (!exitCode()) {
        ::kill(id_, SIGTERM);
        wait();
    }
}

void ChildProcess::collect(int flags) {
    int status = 0;
    const pid_t ended = exitCode_ ? 0 : ::waitpid(id_, &status, flags);
    if (ended == id_) {
        exitCode_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    } else if (ended < 0 && errno != EINTR) {
        exitCode_ = -1;
    }
}

std::optional<int> ChildProcess::exitCode() {
    collect(WNOHANG);
    return exitCode_;
}

int ChildProcess::wait() {
    while (!exitCode_) {
        collect(0);
    }
    return *exitCode_;
}

void ChildProcess::kill() {
    if (!exitCode()) {
        ::kill(hasOwnGroup_ ? -id_ : id_, SIGKILL);
        wait();
    }
}

std::string ownProgram() {
    return std::filesystem::read_symlink("/proc/self/exe").string();
}

} // namespace genex
