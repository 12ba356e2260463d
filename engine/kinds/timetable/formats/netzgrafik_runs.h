#pragma once

#include "engine/core/diagnostic.h"

#include <map>

// The train runs of a Netzgrafik-Editor file, which lists their sections in no order. Times are in minutes.
namespace swy::timetable::netzgrafik {

/// The file's objects by their numeric ids.
using Index = std::map<double, Value>;

[[nodiscard]] Index indexById(const Value& list);
[[nodiscard]] std::string nameOfNode(const Value& node);

/// A section as a run travels it.
struct Leg {
    Value section;
    bool isReversed = false;
    /// At the node that it leads to.
    bool passesEnd = false;

    /// `what` is NodeId, PortId, Departure or Arrival.
    [[nodiscard]] const Value& atStart(const char* what) const;
    [[nodiscard]] const Value& atEnd(const char* what) const;
    [[nodiscard]] double travelTime(bool isBack) const;
};

/// The sections of one run in travel order; several chains where transitions do not join them all.
[[nodiscard]] std::vector<std::vector<Leg>> chainsOf(const std::vector<Value>& sections, const Index& nodes);

} // namespace swy::timetable::netzgrafik
