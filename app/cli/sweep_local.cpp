#include "app/cli/sweep_cells.h"
#include "core/support/processes/child_process.h"

#include <fmt/format.h>
#include <sched.h>

#include <map>
#include <thread>

namespace genex::cli {
namespace {

/// A batch system or taskset may allow far fewer than the machine has.
std::size_t allowedCores() {
    cpu_set_t allowed;
    return ::sched_getaffinity(0, sizeof(allowed), &allowed) == 0 ? CPU_COUNT(&allowed)
                                                                  : std::thread::hardware_concurrency();
}

} // namespace

void runLocally(SweepCells& cells, const std::vector<std::size_t>& wanted, int jobs, Console& console) {
    const std::size_t slots =
        jobs > 0 ? jobs : std::max<std::size_t>(allowedCores() / cells.sweep().threads, 1);
    if (wanted.size() > slots) {
        console.note(fmt::format("They run {} at a time.", slots));
    }
    std::map<std::size_t, ChildProcess> running;
    for (std::size_t started = 0; started < wanted.size() || !running.empty();) {
        console.control().checkpoint();
        for (; started < wanted.size() && running.size() < slots; ++started) {
            auto command = cells.command();
            command.push_back(std::to_string(wanted[started]));
            running.try_emplace(wanted[started], command,
                                ChildOptions{.log = cells.fileOf(wanted[started], ".log")});
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
        for (auto child = running.begin(); child != running.end();) {
            const auto code = child->second.exitCode();
            if (code && *code != 0) {
                console.warn(fmt::format("A cell ended with code {}; see {}", *code,
                                         cells.fileOf(child->first, ".log").string()));
            }
            child = code ? running.erase(child) : std::next(child);
        }
        console.progress("running cells", started - running.size(), wanted.size());
    }
}

} // namespace genex::cli
