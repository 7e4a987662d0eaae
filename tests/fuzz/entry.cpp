#include "tests/fuzz/parsers.h"

#include <cstdint>
#include <cstdlib>

/// GENEX_FUZZ names the parser.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace genex;
    static const char* const name = std::getenv("GENEX_FUZZ");
    test::isAcceptedBy(valueNamed<test::FuzzedParser>(name ? name : "pddl").value(),
                       {reinterpret_cast<const char*>(bytes), size});
    return 0;
}
