#include "engine/kinds/rotation/methods/shared/catalogue.h"

#include <algorithm>
#include <set>

namespace swy::rotation {
namespace {

bool canRun(const Fleet& fleet, const Trip& trip) {
    if (fleet.available == 0) {
        return false;
    }
    if (!fleet.maintenance) {
        return true;
    }
    const double range = fleet.maintenance->stations.empty() ? 0 : fleet.maintenance->everyKm + kmTolerance;
    return trip.km <= range;
}

/// All orders of the fleets, each with all orientations.
std::vector<Composition> arrangementsOf(const Scenario& scenario, Configuration order) {
    std::vector<Composition> all;
    do {
        std::vector<Composition> partial(1);
        for (const int fleet : order) {
            const std::size_t count = partial.size();
            const bool isOriented = scenario.fleets[fleet].isOriented;
            for (std::size_t index = 0; index < count; ++index) {
                if (isOriented) {
                    Composition other = partial[index];
                    other.push_back({fleet, Orientation::Tack});
                    partial.push_back(std::move(other));
                }
                partial[index].push_back({fleet, isOriented ? Orientation::Tick : Orientation::Neither});
            }
        }
        all.insert(all.end(), partial.begin(), partial.end());
    } while (std::next_permutation(order.begin(), order.end()));
    return all;
}

} // namespace

Catalogue::Catalogue(const Scenario& scenario) {
    // Trips with the same usable configurations and the same list of compositions share a menu.
    std::map<std::pair<std::set<Configuration>, std::optional<std::vector<Composition>>>, int> known;
    for (const Trip& trip : scenario.trips) {
        std::set<Configuration> usable;
        for (const Configuration& configuration : trip.configurations) {
            if (std::all_of(configuration.begin(), configuration.end(),
                            [&](int fleet) { return canRun(scenario.fleets[fleet], trip); })) {
                usable.insert(configuration);
            }
        }

        const auto [entry, isNew] = known.emplace(std::pair(usable, trip.compositions), static_cast<int>(known.size()));
        menuOfTrip_.push_back(entry->second);
        if (isNew) {
            Menu& menu = menus_.emplace_back();
            for (const Configuration& configuration : usable) {
                addTo(menu, scenario, trip, configuration);
            }
            std::sort(menu.compositions.begin(), menu.compositions.end());
            std::sort(menu.configurations.begin(), menu.configurations.end());
        }
    }
}

void Catalogue::addTo(Menu& menu, const Scenario& scenario, const Trip& trip, Configuration configuration) {
    const auto isAllowed = [&](const Composition& composition) {
        const auto isIn = [&composition](const std::vector<Composition>& list) {
            return std::count(list.begin(), list.end(), composition) > 0;
        };
        return !isIn(scenario.forbiddenCompositions) && (!trip.compositions || isIn(*trip.compositions));
    };

    // For each set of vehicles with their orientations, whether the trip admits any order of it.
    std::map<Composition, bool> hasOrder;
    bool isOneSided = false;
    const std::size_t before = menu.compositions.size();
    for (Composition& composition : arrangementsOf(scenario, std::move(configuration))) {
        const bool isAdmitted = isAllowed(composition);
        if (isAdmitted) {
            menu.compositions.push_back(intern(composition));
            isOneSided = isOneSided || !isAllowed(flipped(composition));
        }
        std::sort(composition.begin(), composition.end());
        hasOrder[composition] = hasOrder[composition] || isAdmitted;
    }

    if (menu.compositions.size() > before) {
        menu.configurations.push_back(compositions_[menu.compositions.back()].configuration);
        restrictsOrientations_ =
            restrictsOrientations_ || isOneSided ||
            std::any_of(hasOrder.begin(), hasOrder.end(), [](const auto& entry) { return !entry.second; });
    }
}

int Catalogue::intern(const Composition& composition) {
    const auto [entry, isNew] = compositionNumbers_.emplace(composition, static_cast<int>(compositions_.size()));
    if (isNew) {
        const Configuration configuration = configurationOf(composition);
        const auto number =
            std::find(configurations_.begin(), configurations_.end(), configuration) - configurations_.begin();
        if (number == std::ssize(configurations_)) {
            configurations_.push_back(configuration);
        }
        compositions_.push_back({composition, static_cast<int>(number)});

        const int reverse = intern(flipped(composition));
        compositions_[entry->second].flipped = reverse;
    }
    return entry->second;
}

bool Catalogue::admits(int trip, int composition) const {
    return std::binary_search(menuOf(trip).compositions.begin(), menuOf(trip).compositions.end(), composition);
}

int Catalogue::find(const Composition& composition) const {
    const auto found = compositionNumbers_.find(composition);
    return found != compositionNumbers_.end() ? found->second : none;
}

bool Catalogue::tellsDirections() const {
    return std::any_of(compositions_.begin(), compositions_.end(),
                       [this](const Entry& entry) { return &compositions_[entry.flipped] != &entry; });
}

} // namespace swy::rotation
