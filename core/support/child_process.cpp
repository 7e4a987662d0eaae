#include "core/support/child_process.h"

#include "core/support/files.h"

#include <csignal>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace genex {

ChildProcess::ChildProcess(std::vector<std::string> command, const std::filesystem::path& log) {
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (auto& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    const int error = posix_spawnp(&id_, words[0], &files, nullptr, words.data(), environ);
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

std::string ownProgram() {
    return std::filesystem::read_symlink("/proc/self/exe").string();
}

} // namespace genex
