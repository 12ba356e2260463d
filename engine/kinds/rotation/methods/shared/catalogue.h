#pragma once

#include "engine/kinds/rotation/scenario.h"

#include <map>

namespace swy::rotation {

/// The compositions and configurations of a scenario, numbered, and which of them each trip admits.
class Catalogue {
public:
    struct Entry {
        Composition vehicles;
        int configuration = 0;
        /// What it becomes in a change of direction.
        int flipped = 0;
    };

    /// What a trip admits; many trips share one.
    struct Menu {
        /// Both rising.
        std::vector<int> compositions;
        std::vector<int> configurations;
    };

    /// Leaves out a fleet where it has no vehicles, or cannot run the trip between two maintenances.
    explicit Catalogue(const Scenario& scenario);

    [[nodiscard]] const std::vector<Entry>& compositions() const { return compositions_; }
    [[nodiscard]] const std::vector<Configuration>& configurations() const { return configurations_; }
    [[nodiscard]] const Menu& menuOf(int trip) const { return menus_[menuOfTrip_[trip]]; }
    [[nodiscard]] bool admits(int trip, int composition) const;
    /// `none` for one that is not listed.
    [[nodiscard]] int find(const Composition& composition) const;

    /// Whether a change of direction changes any composition.
    [[nodiscard]] bool tellsDirections() const;
    /// Whether some trip admits a composition but not its reverse, or no order for some orientations of its vehicles.
    /// Otherwise any rotation with an even number of flips can be oriented.
    [[nodiscard]] bool restrictsOrientations() const { return restrictsOrientations_; }

private:
    /// Numbers the composition and its reverse, if they are new.
    int intern(const Composition& composition);
    /// Adds those orders and orientations of the configuration that the trip admits.
    void addTo(Menu& menu, const Scenario& scenario, const Trip& trip, Configuration configuration);

    std::vector<Entry> compositions_;
    std::vector<Configuration> configurations_;
    std::map<Composition, int> compositionNumbers_;
    std::vector<Menu> menus_;
    std::vector<int> menuOfTrip_;
    bool restrictsOrientations_ = false;
};

} // namespace swy::rotation
