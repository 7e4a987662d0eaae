#include "app/cli/commands.h"
#include "core/support/algorithms/huge_pages.h"
#include "core/support/text/files.h"

namespace genex::cli {
namespace {

ExitCode runGuarded(const Invocation& invocation) {
    Console console(invocation.common);
    try {
        ExitCode code = ExitCode::InternalError;
        withThreads(invocation.common.threads, [&] {
            const Control::Scope scope(console.control());
            code = std::visit([&](const auto& arguments) { return run(arguments, console); },
                              invocation.command);
        });
        return code;
    } catch (const InputError& error) {
        return console.fail(error.kind() == InputError::Kind::Unsupported ? ExitCode::Unsupported
                                                                          : ExitCode::BadInput,
                            error.what());
    } catch (const OutputError& error) {
        return console.fail(ExitCode::BadInput, error.what());
    } catch (const UsageError& error) {
        return console.fail(ExitCode::Usage, std::string("genex: ") + error.what());
    } catch (const Interrupted& interruption) {
        return console.fail(interruption.cause());
    } catch (const std::bad_alloc&) {
        return console.fail(ExitCode::OutOfMemory, "genex: out of memory");
    }
}

} // namespace
} // namespace genex::cli

int main(int count, char** words) {
    using namespace genex::cli;
    genex::keepFreedMemory();
    try {
        const auto parsed = parseArguments(count, words);
        const auto* invocation = std::get_if<Invocation>(&parsed);
        return static_cast<int>(invocation ? runGuarded(*invocation) : std::get<ExitCode>(parsed));
    } catch (const genex::OutputError&) {
        return static_cast<int>(ExitCode::BadInput);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "genex: internal error: %s\n", error.what());
        return static_cast<int>(ExitCode::InternalError);
    }
}
