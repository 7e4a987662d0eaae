#include "app/cli/commands.h"
#include "core/support/algorithms/huge_pages.h"
#include "core/support/text/files.h"

namespace genex::cli {
namespace {

ExitCode runGuarded(const Invocation& invocation) {
    Console console(invocation.common);
    const auto fail = [&](ExitCode code, const std::string& message) {
        console.warn(message);
        if (console.wantsJson()) {
            console.printJson({{"error", message}, {"exit_code", static_cast<int>(code)}});
        }
        return code;
    };
    try {
        ExitCode code = ExitCode::InternalError;
        withThreads(invocation.common.threads, [&] {
            code = std::visit([&](const auto& arguments) { return run(arguments, console); },
                              invocation.command);
        });
        return code;
    } catch (const InputError& error) {
        return fail(error.kind() == InputError::Kind::Unsupported ? ExitCode::Unsupported
                                                                  : ExitCode::BadInput,
                    error.what());
    } catch (const OutputError& error) {
        return fail(ExitCode::BadInput, error.what());
    } catch (const UsageError& error) {
        return fail(ExitCode::Usage, std::string("genex: ") + error.what());
    } catch (const Interrupted& interruption) {
        return fail(exitCodeOf(outcomeAfter(interruption.cause())),
                    std::string("genex: ") + interruption.what());
    } catch (const std::bad_alloc&) {
        return fail(ExitCode::OutOfMemory, "genex: out of memory");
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
