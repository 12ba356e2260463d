#pragma once

#include "engine/kinds/flow/methods/shared/network.h"

#include <functional>
#include <optional>

// The LP over paths in 31 digits, which settles what the master cannot. Its columns are quantities on paths, and its
// rows the demands and the capacities, as amounts.h reads them. So every factor is 1, however far apart the amounts
// are.
namespace swy::flow {

/// Whether that LP takes only milliseconds, so that every plan can pass through it.
[[nodiscard]] bool isSmall(const Network& network);

struct Routing {
    /// For all plans that keep the links' locks; infinite if there is none.
    double bound = 0;
    /// They cost `bound` if they use no link that is free to be open or closed.
    Routes routes{};
    /// For each link, whether more capacity on it would help.
    std::vector<bool> isScarce{};
};

/// The cheapest routes, where a link that is not locked charges its fixed cost in proportion to its load. None if it is
/// stopped, or the network is too large.
[[nodiscard]] std::optional<Routing> routePrecisely(const Network& network, const std::vector<Lock>& locks,
                                                    const std::function<bool()>& shouldStop);

/// The same paths, with the cheapest shares that keep all amounts exactly. None if there are no such shares. For small
/// networks only.
[[nodiscard]] std::optional<Routes> fittedExactly(const Network& network, const Routes& routes);

} // namespace swy::flow
