#pragma once

#include "engine/kinds/freight/methods/shared/sides.h"

#include <cstdint>
#include <functional>
#include <span>

namespace swy::freight {

/// Finds the tours of one side and hub whose shipments' profits most exceed the cost of their km, by label setting from
/// the hub outwards. A tour may return to a station once it has left that station's neighbourhood, which is a
/// relaxation. Labels have a load, a time and a memory besides their value, so this is no plain shortest path search.
class TourPricer {
public:
    struct Tour {
        double value = 0;
        double km = 0;
        /// One may be there twice.
        std::vector<int> shipments{};
    };

    struct Result {
        /// No tour has a lower value; at most the ceiling.
        double least = 0;
        std::vector<Tour> tours{};
    };

    /// `costUnit` is what 1 stands for in the caller's LP, whose tolerances the pricer must match.
    TourPricer(const Scenario& scenario, int side, double costUnit = 1);

    /// Tours reach the hub by `deadline` on their side's clock, and count if their value is below `ceiling`. Unless
    /// `isThorough`, labels are compared by value and load alone.
    [[nodiscard]] Result price(int hub, int deadline, std::span<const double> profits, double ceiling, bool isThorough,
                               const std::function<bool()>& shouldStop);

private:
    /// A larger neighbourhood forbids more returns, but lets fewer labels dominate.
    static constexpr int neighbourCount = 8;

    /// Some of a station's shipments.
    struct Bundle {
        int cars = 0;
        double profit = 0;
        int ready = 0;
        std::vector<int> shipments{};
    };

    struct Station {
        int node = 0;
        std::vector<int> shipments{};
        /// Itself first.
        std::vector<int> neighbours{};
        /// By their cars; none is dominated.
        std::vector<Bundle> bundles{};
        /// Those that end here and are not dominated.
        std::vector<int> labels{};
    };

    /// The part of a tour from one station to the hub.
    struct Label {
        double value = 0;
        double km = 0;
        int cars = 0;
        /// The latest arrival here.
        int time = 0;
        int station = none;
        /// A bit for each of the station's neighbours that it must not go to.
        unsigned memory = 0;
        int parent = none;
        const Bundle* bundle = nullptr;
        bool isDominated = false;
    };

    /// Lists the station's bundles of profitable shipments that are ready by `latest`.
    void bundle(Station& station, std::span<const double> profits, int latest) const;
    static void dropDominated(std::vector<Bundle>& bundles);
    /// Fills `completions_` by a recursion over the room, which leaves out times, range and memory.
    void boundCompletions();
    [[nodiscard]] double completion(int station, int room) const {
        return completions_[static_cast<std::size_t>(room) * stations_.size() + station];
    }
    /// Adds to the result's tours, and returns the least value that a tour may have.
    double search(int hubNode, int deadline, Result& result, const std::function<bool()>& shouldStop);
    /// The best tour from each of several far ends, for variety.
    void collectTours(double wanted, Result& result);
    void extend(int index, int hubNode);
    [[nodiscard]] static unsigned memoryAt(const Station& station, std::span<const int> barred);
    /// Unless another dominates it.
    void keep(const Label& label);
    [[nodiscard]] Tour tourOf(int label) const;

    const Scenario& scenario_;
    int side_;
    double costUnit_;
    std::vector<Station> stations_;
    /// Those with a bundle.
    std::vector<int> active_;
    /// For each room and station, the least that going on from there can add.
    std::vector<double> completions_;
    std::vector<Label> labels_;
    /// By their cars.
    std::vector<std::vector<int>> queues_;
    bool isThorough_ = false;
    /// Labels that cannot get below this are dropped.
    double ceiling_ = 0;
};

} // namespace swy::freight
