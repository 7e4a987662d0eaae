#include "app/cli/console.h"

#include "core/support/control/checkpoint_gaps.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

#include <unistd.h>

#include <csignal>
#include <fmt/ranges.h>

namespace genex::cli {
namespace {

std::atomic<Control*> signalled = nullptr; // NOLINT(*-avoid-non-const-global-variables)

/// A second signal of the same kind ends the program at once.
void stopOnSignal(int number) {
    std::signal(number, SIG_DFL);
    if (Control* control = signalled) {
        control->stop();
    }
}

} // namespace

Console::Console(const CommonArguments& arguments)
    : arguments_(arguments),
      control_(arguments.limits),
      isTerminal_(::isatty(STDERR_FILENO) != 0),
      measuresGaps_(std::getenv("GENEX_CHECKPOINT_GAPS") != nullptr) {
    signalled = &control_;
    std::signal(SIGINT, stopOnSignal);
    std::signal(SIGTERM, stopOnSignal);
    // A limit on file size then fails the write, as a full disk does.
    std::signal(SIGXFSZ, SIG_IGN);
    setRescue([] {});
    if (measuresGaps_) {
        measureCheckpointGaps(control_);
    }
}

Console::~Console() {
    watchdog_.reset();
    reportCheckpointGap();
    signalled = nullptr;
    if (showsBar_) {
        std::fputs("\r\033[K", stderr);
    }
}

void Console::setRescue(std::function<void()> rescue) {
    watchdog_.emplace(control_, [this, rescue = std::move(rescue)](Interrupted::Cause cause) {
        // The work may hold a lock for good, as on a pipe that nobody reads.
        constexpr unsigned mostSeconds = 30;
        ::alarm(mostSeconds);
        warn("genex: the work did not end when it was told to, so the process is ended");
        rescue();
        const ExitCode code = fail(cause);
        reportCheckpointGap();
        std::_Exit(static_cast<int>(code));
    });
}

Control::Scope Console::delivering() {
    watchdog_.reset();
    return Control::Scope(Control::none());
}

ExitCode Console::fail(ExitCode code, const std::string& message) {
    warn(message);
    if (wantsJson()) {
        printJson({{"error", message}, {"exit_code", static_cast<int>(code)}});
    }
    return code;
}

ExitCode Console::fail(Interrupted::Cause cause) {
    return fail(exitCodeOf(outcomeAfter(cause)), std::string("genex: ") + Interrupted(cause).what());
}

void Console::reportCheckpointGap() const {
    if (measuresGaps_) {
        const CheckpointGap gap = longestCheckpointGap();
        fmt::print(stderr, "longest stretch without a checkpoint: {:.2f} s\n  {}\n", gap.seconds,
                   fmt::join(gap.stack, "\n  "));
    }
}

void Console::write(std::FILE* stream, std::string_view text) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(showsBar_, false)) {
        std::fputs("\r\033[K", stderr);
    }
    const bool isWritten =
        std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
    if (!isWritten && stream == stdout) {
        throw OutputError("standard output cannot be written");
    }
}

void Console::print(std::string_view text) {
    write(stdout, text);
}

void Console::printJson(Json object) {
    for (const auto& [place, message, text] : warnings_) {
        object["warnings"].push_back(
            {{"file", place.file}, {"line", place.line}, {"column", place.column}, {"message", message}});
    }
    print(object.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

void Console::note(std::string_view line) {
    if (!arguments_.quiet) {
        warn(line);
    }
}

void Console::warn(std::string_view line) {
    write(stderr, std::string(line) + "\n");
}

void Console::warn(const Warnings& warnings) {
    for (const Warning& warning : warnings) {
        if (warnings_.size() < mostWarnings_) {
            warn(warning.text);
        } else if (warnings_.size() == mostWarnings_) {
            warn("genex: there are more warnings. --json lists them all, and so does 'genex inspect' for "
                 "PDDL.");
        }
        warnings_.push_back(warning);
    }
}

void Console::progress(std::string_view activity, std::size_t done, std::size_t total) {
    constexpr std::size_t barWidth = 20;
    const double now = control_.seconds();
    const std::scoped_lock lock(mutex_);
    if (arguments_.quiet || now - lastProgress_ < (isTerminal_ ? 0.1 : 10)) {
        return;
    }
    lastProgress_ = now;
    auto line = fmt::format("{:>7}  {:.42}", durationText(now), activity);
    if (total > 0) {
        const std::size_t filled = barWidth * std::min(done, total) / total;
        line += isTerminal_ ? fmt::format("  {:█<{}}{:░<{}}", "", filled, "", barWidth - filled)
                            : fmt::format(", {} of {}", done, total);
    }
    showsBar_ = isTerminal_;
    std::fputs((isTerminal_ ? "\r\033[K" + line : line + "\n").c_str(), stderr);
}

} // namespace genex::cli
