#include "engine/kinds/ovsf/methods/shared/recorder.h"

namespace swy::ovsf {

Recorder::Recorder(const Scenario& scenario)
    : scenario_(scenario), indices_(indicesAfter(scenario, {}, 0)), recorded_(indices_) {
    assignment_.placements.reserve(scenario.servedCount);
    assignment_.stepEnds.reserve(scenario.requests.size());
}

void Recorder::endStep(bool isDropped) {
    for (const int call : touched_) {
        if (indices_[call] >= 0 && indices_[call] != recorded_[call]) {
            recorded_[call] = indices_[call];
            assignment_.placements.push_back({call, indices_[call]});
        }
    }
    touched_.clear();

    assignment_.stepEnds.push_back(static_cast<int>(assignment_.placements.size()));
    assignment_.isDropped.push_back(isDropped);
}

} // namespace swy::ovsf
