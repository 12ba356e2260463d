#include "engine/kinds/trench/rates.h"

#include "engine/kinds/trench/scenario.h"

#include <array>
#include <cmath>
#include <unordered_map>

namespace swy::trench {
namespace {

constexpr std::array costFields{"trenchCost", "cableCost"};

Value ratedCost(const Value& scenario, const Value& link, std::string_view field) {
    const bool isTrench = field == "trenchCost";
    const double rate = RecordReader(scenario, scenarioFields()).number(isTrench ? "trenchPerMetre" : "cablePerMetre");
    return isTrench && link["duct"].boolean() ? 0 : std::round(100 * rate * link["length"].number()) / 100;
}

class RowsById {
public:
    explicit RowsById(const Value& list) {
        for (const Value& row : list.list()) {
            rows_.emplace(row["id"].text(), row);
        }
    }

    [[nodiscard]] Value operator[](const Value& id) const {
        const auto found = rows_.find(id.text());
        return found != rows_.end() ? found->second : Value();
    }

private:
    std::unordered_map<std::string, Value> rows_;
};

} // namespace

Value withCosts(const Value& scenario, const Value& link) {
    Value result = link;
    for (const char* field : costFields) {
        result = link[field].isNull() ? result.with(field, ratedCost(scenario, link, field)) : result;
    }
    return result;
}

Value straightLength(const Value& from, const Value& to) {
    if (!from["x"].isNumber() || !from["y"].isNumber() || !to["x"].isNumber() || !to["y"].isNumber()) {
        return {};
    }
    return std::round(10 * std::hypot(from["x"].number() - to["x"].number(), from["y"].number() - to["y"].number())) /
           10;
}

Value followRates(const Value& before, const Value& after) {
    const RowsById oldNodes(before["nodes"]);
    const RowsById newNodes(after["nodes"]);
    const RowsById oldLinks(before["links"]);
    Value::List links = after["links"].list();
    for (Value& link : links) {
        const Value old = oldLinks[link["id"]];
        if (old.isNull()) {
            continue;
        }
        const auto follow = [&](const char* field, const Value& was, const Value& is) {
            if (was != is && !is.isNull() && old[field] == was && link[field] == was) {
                link = link.with(field, is);
            }
        };
        follow("length", straightLength(oldNodes[old["from"]], oldNodes[old["to"]]),
               straightLength(newNodes[link["from"]], newNodes[link["to"]]));
        for (const char* field : costFields) {
            follow(field, ratedCost(before, old, field), ratedCost(after, link, field));
        }
    }
    return links == after["links"].list() ? after : after.with("links", std::move(links));
}

} // namespace swy::trench
