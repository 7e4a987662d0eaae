#include "app/cli/input.h"
#include "core/features/wording.h"
#include "core/learning/pool/sample.h"
#include "core/learning/pool/standalone_pool.h"
#include "core/support/text/phrases.h"

namespace genex::cli {

ExitCode run(const FeaturesArguments& arguments, Console& console) {
    const Dataset dataset = readDataset(arguments.input, Problems::Needed, console);
    const Pool pool =
        poolAlongPlans(dataset, optionsFor(arguments.pool, dataset.vocabulary, console), console.control());
    std::map<int, std::size_t> counts;
    for (const int price : pool.prices) {
        ++counts[price];
    }

    if (console.wantsJson()) {
        Json json{{"pool", pool.size()},
                  {"cut_at", pool.cutAt ? Json(*pool.cutAt) : Json()},
                  {"by_complexity", Json::object()}};
        for (const auto& [price, count] : counts) {
            json["by_complexity"][std::to_string(price)] = count;
        }
        for (std::size_t i = 0; i < pool.size() && !arguments.countOnly; ++i) {
            json["features"].push_back(
                {{"text", pool.graph.feature(i).text()}, {"complexity", pool.prices[i]}});
        }
        console.printJson(json);
        return ExitCode::Success;
    }
    std::string text;
    if (arguments.countOnly) {
        text = "complexity   features\n";
        for (const auto& [price, count] : counts) {
            text += fmt::format("{:>10} {:>10}\n", price, grouped(count));
        }
        text += fmt::format("{:>10} {:>10}\n", "all", grouped(pool.size()));
    }
    for (std::size_t i = 0; i < pool.size() && !arguments.countOnly; ++i) {
        const Expression feature = pool.graph.feature(i);
        text += fmt::format("{}\t{}\t{}\n", pool.prices[i], feature.text(), logicNotation(feature));
    }
    console.print(text);
    if (pool.cutAt) {
        console.note(
            fmt::format("The pool was cut within complexity {}, by --max-features or by its bound on memory.",
                        *pool.cutAt));
    }
    return ExitCode::Success;
}

} // namespace genex::cli
