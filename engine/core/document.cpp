#include "engine/core/document.h"

#include <algorithm>

namespace swy {

const Plan* Document::bestPlan() const {
    const Plan* best = nullptr;
    for (const Plan& plan : plans) {
        if (plan.isValid() && (best == nullptr || plan.objective <= best->objective)) {
            best = &plan;
        }
    }
    return best;
}

void Document::addPlan(Plan plan) {
    const std::string wanted = plan.name;
    const auto hasSameName = [&plan](const Plan& other) { return other.name == plan.name; };
    for (int number = 2; std::any_of(plans.begin(), plans.end(), hasSameName); ++number) {
        plan.name = wanted + " " + std::to_string(number);
    }
    plans.push_back(std::move(plan));
}

} // namespace swy
