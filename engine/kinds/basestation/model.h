#pragma once

#include "engine/core/method.h"
#include "engine/kinds/basestation/check.h"
#include "engine/kinds/basestation/summary.h"

namespace swy::basestation {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = basestation::Scenario;
    using Solution = Schedule;

    static constexpr auto decode = &basestation::decode;
    static constexpr auto encode = &basestation::encode;
    static constexpr auto check = &basestation::check;
    static constexpr auto summarise = &basestation::summarise;
    static constexpr auto adapt = &basestation::adapt;
    static constexpr auto methods = &basestation::methods;
};

} // namespace swy::basestation
