#include "core/diagrams/layout_process.h"

#include "core/support/processes/channel.h"
#include "core/support/processes/child_process.h"
#include "core/support/text/files.h"

#include <nlohmann/json.hpp>
#include <unistd.h>

#include <cmath>

namespace genex {

// The messages are these structures as CBOR. The library finds the functions in the types' own namespace.

// NOLINTBEGIN(readability-function-size)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Point, x, y)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Skeleton::Edge, from, to, labelWidth, isTwoWay)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Skeleton, nodes, edges, isRightward, isMap)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Layout::Box, centre, size)
// NOLINTEND(readability-function-size)

void to_json(nlohmann::json& json, const Layout::Route& route) {
    json = {{"curve", route.curve}, {"label", route.label}};
    for (const auto& [key, tip] : {std::pair("start", route.startTip), std::pair("end", route.endTip)}) {
        if (tip) {
            json[key] = *tip;
        }
    }
}

void from_json(const nlohmann::json& json, Layout::Route& route) {
    const auto tip = [&](const char* key) {
        return json.contains(key) ? std::optional(json.at(key).get<Point>()) : std::nullopt;
    };
    route = {json.at("curve").get<std::vector<Point>>(), tip("start"), tip("end"),
             json.at("label").get<Point>()};
}

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Layout, size, nodes, edges)

namespace {

/// Beside the running program in a build, and under libexec once installed.
std::string layoutProgram() {
    const auto folder = std::filesystem::path(ownProgram()).parent_path();
    const auto beside = folder / "genex-layout";
    std::error_code unknown;
    return std::filesystem::exists(beside, unknown) ? beside
                                                    : folder / GENEX_LIBEXEC_FROM_BIN / "genex-layout";
}

class LayoutProcess {
public:
    explicit LayoutProcess(std::pair<Channel, Channel> ends = Channel::pair())
        : channel_(std::move(ends.first)), child_({layoutProgram()}, {.input = ends.second.descriptor()}) {}
    LayoutProcess(const LayoutProcess&) = delete;
    LayoutProcess& operator=(const LayoutProcess&) = delete;
    ~LayoutProcess() { child_.kill(); }

    bool isAlive() { return !child_.exitCode(); }

    Layout ask(const Skeleton& skeleton, double seconds, const Control& control) {
        const Control clock({}, &control);
        const auto whileWaiting = [&] {
            control.checkpoint();
            if (clock.seconds() > seconds) {
                throw LayoutFailure("Graphviz took too long");
            }
        };
        channel_.send(nlohmann::json::to_cbor({{"skeleton", skeleton}, {"seconds", seconds}}), whileWaiting);
        const auto answer = channel_.receive(whileWaiting);
        if (!answer || answer->empty()) {
            throw LayoutFailure("Graphviz failed");
        }
        return nlohmann::json::from_cbor(*answer).get<Layout>();
    }

private:
    Channel channel_;
    ChildProcess child_;
};

class IdleProcesses {
public:
    /// Never destroyed, since a thread may still be drawing at exit. The processes end when their sockets
    /// close.
    static IdleProcesses& instance() {
        static auto* const processes = new IdleProcesses;
        return *processes;
    }

    std::unique_ptr<LayoutProcess> take() {
        for (const std::scoped_lock lock(mutex_); !idle_.empty();) {
            auto process = std::move(idle_.back());
            idle_.pop_back();
            if (process->isAlive()) {
                return process;
            }
        }
        try {
            return std::make_unique<LayoutProcess>();
        } catch (const OutputError&) {
            throw LayoutFailure("genex-layout, which runs Graphviz, cannot be started");
        }
    }

    void giveBack(std::unique_ptr<LayoutProcess> process) {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(process));
    }

private:
    std::mutex mutex_;
    std::vector<std::unique_ptr<LayoutProcess>> idle_;
};

} // namespace

Layout layOutApart(const Skeleton& skeleton, double seconds, const Control& control) {
    control.checkpoint();
    auto process = IdleProcesses::instance().take();
    Layout layout = process->ask(skeleton, seconds, control);
    IdleProcesses::instance().giveBack(std::move(process));
    return layout;
}

void serveLayouts(Callback<std::optional<Layout>(const Skeleton&)> place) {
    const Channel channel(STDIN_FILENO);
    while (const auto bytes = channel.receive()) {
        const auto request = nlohmann::json::from_cbor(*bytes);
        // Ends this process even if the one that should kill it has crashed.
        ::alarm(static_cast<unsigned>(std::max(request.at("seconds").get<double>(), 0.0)) + 2);
        const auto layout = place(request.at("skeleton").get<Skeleton>());
        ::alarm(0);
        channel.send(layout ? nlohmann::json::to_cbor(*layout) : Channel::Message());
    }
}

} // namespace genex
