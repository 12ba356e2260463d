#pragma once

#include "engine/kinds/packing/check.h"

#include <algorithm>

namespace swy::packing {

/// Tries every set of breaks; -1 if none fits.
inline double bruteForce(const Scenario& scenario) {
    double best = -1;
    for (unsigned set = 1; set < 1U << static_cast<unsigned>(scenario.itemCount()); set += 2) {
        Packing packing{std::vector<double>(scenario.resources.size())};
        std::vector<double> used;
        for (int item = 0; item < scenario.itemCount(); ++item) {
            if (((set >> static_cast<unsigned>(item)) & 1U) != 0) {
                packing.starts.push_back(item);
                used.assign(packing.bin.size(), 0);
            }
            for (const auto& [resource, amount] : scenario.needsOf(item, item + 1)) {
                packing.bin[resource] = std::max(packing.bin[resource], used[resource] += amount);
            }
        }
        packing.bin[0] = scenario.resources[0].lock.value_or(packing.bin[0]);
        if (const auto count = static_cast<double>(packing.starts.size());
            (best < 0 || count < best) && check(scenario, packing).isValid()) {
            best = count;
        }
    }
    return best;
}

} // namespace swy::packing
