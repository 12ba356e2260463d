#include "engine/kinds/timetable/formats/netzgrafik_runs.h"

#include "engine/core/text.h"

#include <algorithm>

namespace swy::timetable::netzgrafik {
namespace {

/// Takes from `unused` the leg that a transition joins to the end of `leg`.
std::optional<Leg> takeNext(Leg& leg, std::vector<Value>& unused, const Index& nodes) {
    const Value& node = nodes.at(leg.atEnd("NodeId").number());
    const Value& port = leg.atEnd("PortId");
    for (const Value& transition : node["transitions"].list()) {
        if (port.isNull() || (transition["port1Id"] != port && transition["port2Id"] != port)) {
            continue;
        }
        const Value& otherPort = transition[transition["port1Id"] == port ? "port2Id" : "port1Id"];
        for (auto section = unused.begin(); section != unused.end(); ++section) {
            for (const bool isReversed : {false, true}) {
                if (Leg next{*section, isReversed};
                    next.atStart("PortId") == otherPort && next.atStart("NodeId") == node["id"]) {
                    leg.passesEnd = transition["isNonStopTransit"].boolean();
                    unused.erase(section);
                    return next;
                }
            }
        }
    }
    return std::nullopt;
}

/// Each leg then ends where the next one did, and takes over whether trains pass there.
void reverse(std::vector<Leg>& chain) {
    std::reverse(chain.begin(), chain.end());
    for (std::size_t index = 0; index < chain.size(); ++index) {
        chain[index].isReversed = !chain[index].isReversed;
        chain[index].passesEnd = index + 1 < chain.size() && chain[index + 1].passesEnd;
    }
}

} // namespace

Index indexById(const Value& list) {
    Index index;
    for (const Value& item : list.list()) {
        if (item["id"].isNumber()) {
            index.emplace(item["id"].number(), item);
        }
    }
    return index;
}

std::string nameOfNode(const Value& node) {
    for (const char* field : {"betriebspunktName", "fullName"}) {
        if (const std::string_view name = trim(node[field].text()); !name.empty()) {
            return std::string(name);
        }
    }
    return formatExact(node["id"].number());
}

const Value& Leg::atStart(const char* what) const {
    return section[std::string(isReversed ? "target" : "source") + what];
}

const Value& Leg::atEnd(const char* what) const {
    return section[std::string(isReversed ? "source" : "target") + what];
}

double Leg::travelTime(bool isBack) const {
    const Value& backward = section["backwardTravelTime"]["time"];
    const bool takesBackward = isBack != isReversed && backward.isNumber();
    return (takesBackward ? backward : section["travelTime"]["time"]).number();
}

std::vector<std::vector<Leg>> chainsOf(const std::vector<Value>& sections, const Index& nodes) {
    std::vector<std::vector<Leg>> chains;
    std::vector<Value> unused = sections;
    while (!unused.empty()) {
        // Backwards first, so that the chain ends up in the direction of its first section.
        std::vector<Leg>& chain = chains.emplace_back(1, Leg{unused.front(), true});
        unused.erase(unused.begin());
        const auto extend = [&] {
            while (const auto next = takeNext(chain.back(), unused, nodes)) {
                chain.push_back(*next);
            }
        };
        extend();
        reverse(chain);
        extend();
    }
    return chains;
}

} // namespace swy::timetable::netzgrafik
