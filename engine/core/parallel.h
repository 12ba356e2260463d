#pragma once

#include <functional>

namespace swy {

/// Runs `work(0)` to `work(count - 1)` at once, the first on this thread. An exception in any reaches the caller.
void runInParallel(int count, const std::function<void(int)>& work);

} // namespace swy
