#include "engine/core/solve_options.h"

#include <algorithm>
#include <thread>

namespace swy {

const Fields& commonOptionFields() {
    static const Fields fields{
        {.name = "time-limit",
         .type = FieldType::Number,
         .label = msg("Time limit"),
         .help = msg("Seconds on the clock after which the best plan so far is returned."),
         .unit = Unit::Seconds,
         .range = Range{0, 1e8},
         .fallback = SolveOptions{}.timeLimit},
        {.name = "threads",
         .type = FieldType::Integer,
         .label = msg("Threads"),
         .help = msg("How many processor cores to use; all of them unless set."),
         .range = Range{1, 256}},
        {.name = "seed",
         .type = FieldType::Integer,
         .label = msg("Seed"),
         .help = msg("Another seed makes a search take other random choices."),
         .range = Range{0, 4294967295.0},
         .fallback = 0},
        {.name = "gap",
         .type = FieldType::Number,
         .label = msg("Accepted gap"),
         .help = msg("Stop once the plan is proven to be at most this share above the best possible; 0.01 is 1 %."),
         .range = Range{0, 100},
         .fallback = 0},
    };
    return fields;
}

Field iterationsOption() {
    return {.name = "iterations",
            .type = FieldType::Integer,
            .label = msg("Iterations"),
            .help = msg("End the search after so many steps. With one thread, a seed then always gives the same plan."),
            .range = Range{1, 1e14}};
}

SolveOptions readSolveOptions(const Value& common, const Value& methodOptions) {
    const RecordReader reader(common, commonOptionFields());
    const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    SolveOptions options{.timeLimit = reader.number("time-limit"),
                         .threads = reader.optionalInteger("threads").value_or(cores),
                         .seed = static_cast<std::uint32_t>(reader.number("seed")),
                         .gap = reader.number("gap"),
                         .methodOptions = methodOptions};
    if (const Value* iterations = methodOptions.find(iterationsOption().name)) {
        options.iterationLimit = static_cast<std::int64_t>(iterations->number());
    }
    return options;
}

} // namespace swy
