#include "engine/core/parallel.h"

#include <future>
#include <vector>

namespace swy {

void runInParallel(int count, const std::function<void(int)>& work) {
    std::vector<std::future<void>> others;
    for (int index = 1; index < count; ++index) {
        others.push_back(std::async(std::launch::async, std::cref(work), index));
    }
    work(0);
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace swy
