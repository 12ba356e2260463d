#pragma once

#include "engine/core/method.h"
#include "engine/kinds/packing/summary.h"

namespace swy::packing {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = packing::Scenario;
    using Solution = Packing;

    static constexpr auto decode = &packing::decode;
    static constexpr auto encode = &packing::encode;
    static constexpr auto check = &packing::check;
    static constexpr auto summarise = &packing::summarise;
    static constexpr auto adapt = &packing::adapt;
    static constexpr auto methods = &packing::methods;
};

} // namespace swy::packing
