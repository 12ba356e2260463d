#pragma once

#include "engine/exchange/exchange.h"
#include "engine/study/sweep.h"

// What-if studies for the command line. Each returns its main table as plain text, writes its report to the `outputs`,
// and throws InputError.
namespace swy::ui {

struct ComparedPlan {
    const OpenedDocument& opened;
    /// One of the document's, or null.
    const Plan* plan = nullptr;
};

std::string reportComparison(ComparedPlan first, ComparedPlan second, const std::vector<std::string>& outputs);
std::string reportRace(const OpenedDocument& opened, std::vector<Attempt> attempts,
                       const std::vector<std::string>& outputs);
std::string reportSweep(const Sweep& sweep, const std::vector<std::string>& outputs);

} // namespace swy::ui
