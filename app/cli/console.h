#pragma once

#include "app/cli/exit_code.h"
#include "core/support/control/watchdog.h"
#include "core/support/text/source.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace genex::cli {

struct CommonArguments {
    bool json = false;
    bool quiet = false;
    std::optional<std::uint64_t> seed;
    int threads = 0;
    Limits limits;
};

using Json = nlohmann::ordered_json;

/// What every command works with: results go to standard output, progress and notes to standard error, and
/// SIGINT and SIGTERM stop the control. If the command does not heed that, or its limits, the process is
/// ended.
class Console {
public:
    explicit Console(const CommonArguments& arguments);
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;
    ~Console();

    bool wantsJson() const { return arguments_.json; }
    std::uint64_t seed(std::uint64_t otherwise = 0) const { return arguments_.seed.value_or(otherwise); }
    const Control& control() const { return control_; }
    void settle() { control_.settle(); }

    /// Saves what there is before the process is ended. It is called in another thread.
    void setRescue(std::function<void()> rescue);
    /// From here on, the command has results to deliver, and no limit may cost it those.
    [[nodiscard]] Control::Scope delivering();

    /// Tells why the command ends.
    ExitCode fail(ExitCode code, const std::string& message);
    ExitCode fail(Interrupted::Cause cause);

    void print(std::string_view text);
    /// With the warnings so far, if there are any.
    void printJson(Json object);
    /// Left out with --quiet.
    void note(std::string_view line);
    void warn(std::string_view line);
    /// Prints them, up to a bound for the whole command.
    void warn(const Warnings& warnings);
    void liftBoundOnWarnings() { mostWarnings_ = std::numeric_limits<std::size_t>::max(); }
    /// A live bar on a terminal, and elsewhere a line now and then. Any thread may call it.
    void progress(std::string_view activity, std::size_t done, std::size_t total);

private:
    void reportCheckpointGap() const;
    void write(std::FILE* stream, std::string_view text);

    CommonArguments arguments_;
    Control control_;
    std::mutex mutex_;
    Warnings warnings_;
    std::size_t mostWarnings_ = 20;
    bool isTerminal_;
    bool showsBar_ = false;
    double lastProgress_ = 0;
    bool measuresGaps_;
    std::optional<Watchdog> watchdog_;
};

} // namespace genex::cli
