#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

namespace swy {

/// From ids to places in a list whose items have a member `id`. The list must outlive it.
class IdIndex {
public:
    template <class Item>
    explicit IdIndex(const std::vector<Item>& items) {
        places_.reserve(items.size());
        for (const Item& item : items) {
            places_.emplace(item.id, static_cast<int>(&item - items.data()));
        }
    }

    /// -1 for an unknown id.
    [[nodiscard]] int find(std::string_view id) const {
        const auto found = places_.find(id);
        return found != places_.end() ? found->second : -1;
    }

private:
    std::unordered_map<std::string_view, int> places_;
};

} // namespace swy
