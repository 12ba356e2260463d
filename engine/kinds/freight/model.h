#pragma once

#include "engine/core/method.h"
#include "engine/kinds/freight/summary.h"

namespace swy::freight {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = freight::Scenario;
    using Solution = Trains;

    static constexpr auto decode = &freight::decode;
    static constexpr auto encode = &freight::encode;
    static constexpr auto check = &freight::check;
    static constexpr auto summarise = &freight::summarise;
    static constexpr auto adapt = &freight::adapt;
    static constexpr auto methods = &freight::methods;
};

} // namespace swy::freight
