#pragma once

#include "engine/core/method.h"
#include "engine/kinds/ovsf/adjust.h"
#include "engine/kinds/ovsf/check.h"
#include "engine/kinds/ovsf/summary.h"

namespace swy::ovsf {

struct Model;

/// The first is the default.
[[nodiscard]] std::vector<MethodOf<Model>> methods();

/// What ModelProblem needs of this kind.
struct Model {
    using Scenario = ovsf::Scenario;
    using Solution = Assignment;

    static constexpr auto decode = &ovsf::decode;
    static constexpr auto encode = &ovsf::encode;
    static constexpr auto check = &ovsf::check;
    static constexpr auto summarise = &ovsf::summarise;
    static constexpr auto adapt = &ovsf::adapt;
    static constexpr auto methods = &ovsf::methods;
};

} // namespace swy::ovsf
