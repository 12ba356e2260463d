#include "engine/core/id_index.h"
#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/kinds/timetable/formats/lintim.h"
#include "engine/kinds/timetable/formats/pesplib_ids.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/passengers/journeys.h"
#include "engine/kinds/timetable/railway/read.h"

#include <map>

namespace swy::timetable {
namespace {

std::string lineOf(const std::vector<std::string>& cells) {
    return join(cells, "; ") + "\n";
}

/// Without the letters that would end the cell or the line.
std::string quoted(std::string text) {
    std::erase_if(text, [](char letter) { return letter == '"' || letter == ';' || letter == '#' || letter == '\n'; });
    return '"' + text + '"';
}

/// Whether these are a line's number, its direction and its repetition, as an import has joined them.
bool namesLinTimTrain(const std::vector<std::string>& words) {
    return words.size() == 3 && parseNumber(words[0]) && (words[1] == ">" || words[1] == "<") && parseNumber(words[2]);
}

/// Gives the text of each file of a folder.
class FolderWriter {
public:
    FolderWriter(const LinTimFiles& files, const Scenario& scenario, const Timetable* timetable)
        : files_(files), scenario_(scenario), timetable_(timetable), eventIds_(pesplibIds(scenario.events)),
          stationIds_(pesplibIds(scenario.railway.stations)) {}

    [[nodiscard]] std::string config() const {
        return lineOf({"# setting", "value"}) + lineOf({"period_length", std::to_string(scenario_.period)}) +
               lineOf({"time_units_per_minute", std::to_string(stepsPerMinute(scenario_.unit).value_or(1))}) +
               lineOf({"ean_change_penalty", std::to_string(scenario_.travel.changePenalty)});
    }

    [[nodiscard]] std::string stops() const {
        std::string text = "# stop-id; short-name; long-name; x-coordinate; y-coordinate\n";
        for (std::size_t index = 0; index < stationIds_.size(); ++index) {
            const Value& row = scenario_.source["stations"].list()[index];
            const std::string name = quoted(scenario_.railway.stations[index].name);
            text += lineOf(
                {stationIds_[index], name, name, formatExact(row["x"].number()), formatExact(0 - row["y"].number())});
        }
        return text;
    }

    [[nodiscard]] std::string events() const {
        std::string text = std::string("# event-id; type; stop-id; line-id; ") +
                           (files_.hasWeights ? "passengers; " : "") + "line-direction; line-freq-repetition\n";

        std::vector<EventFacts> facts = enteredFacts();
        for (const Trip& trip : scenario_.derived.trips) {
            const std::vector<std::string> train{std::to_string(trip.line + 1), trip.direction == Out ? ">" : "<", "1"};
            for (const Call& call : trip.calls) {
                for (const int event : {call.arrival, call.departure}) {
                    if (event >= 0) {
                        facts[event] = {event == call.arrival, call.passes ? -1 : call.station, train};
                    }
                }
            }
        }

        for (std::size_t event = 0; event < facts.size(); ++event) {
            const auto& [isArrival, station, train] = facts[event];
            text += lineOf({eventIds_[event], quoted(isArrival ? "arrival" : "departure"),
                            station >= 0 ? stationIds_[station] : "0", train[0] + (files_.hasWeights ? "; 0" : ""),
                            train[1], train[2]});
        }
        return text;
    }

    /// Changes between lines follow as activities of their own.
    [[nodiscard]] std::string activities() const {
        std::vector<Activity> all = scenario_.activities;
        const Journeys journeys = scenario_.travel.choosesRoutes ? journeysOf(scenario_, timetable_) : Journeys{};
        for (std::size_t index = 0; index < journeys.loads.size(); ++index) {
            const Leg& leg = scenario_.travel.legs[index];
            if (leg.activity >= 0) {
                all[leg.activity].weight = journeys.loads[index];
            } else {
                all.push_back(
                    {{}, leg.from, leg.to, leg.least, leg.least + scenario_.period - 1, journeys.loads[index]});
            }
        }

        const std::vector<std::string> ids = pesplibIds(all);
        std::string text = std::string("# activity-id; type; from-event; to-event; lower-bound; upper-bound") +
                           (files_.hasWeights ? "; passengers\n" : "\n");
        for (std::size_t index = 0; index < all.size(); ++index) {
            const Activity& activity = all[index];
            text += lineOf(
                {ids[index], quoted(typeOf(index)), eventIds_[activity.from], eventIds_[activity.to],
                 std::to_string(activity.lower),
                 std::to_string(activity.upper) + (files_.hasWeights ? "; " + formatExact(activity.weight) : "")});
        }
        return text;
    }

    [[nodiscard]] std::string demands() const {
        std::string text = "# origin; destination; customers\n";
        for (const Demand& demand : scenario_.travel.demands) {
            text += lineOf({stationIds_[demand.from], stationIds_[demand.to], formatExact(demand.passengers)});
        }
        return text;
    }

    [[nodiscard]] std::string times() const {
        std::string text = "# event-id; time\n";
        for (std::size_t event = 0; event < eventIds_.size(); ++event) {
            text += lineOf({eventIds_[event], std::to_string(timetable_->times[event])});
        }
        return text;
    }

private:
    struct EventFacts {
        bool isArrival = false;
        int station = -1;
        /// Line, direction and repetition.
        std::vector<std::string> train{"0", ">", "1"};
    };

    [[nodiscard]] std::vector<EventFacts> enteredFacts() const {
        std::vector<EventFacts> facts;
        const IdIndex stations(scenario_.railway.stations);
        std::map<std::string, std::size_t> numbers;
        for (const Value& row : scenario_.source["events"].list()) {
            std::vector<std::string> train = splitAt(row["line"].text(), ' ');
            if (!namesLinTimTrain(train)) {
                // Any other name gets a number after those of the lines.
                const std::size_t next = scenario_.railway.lines.size() + numbers.size() + 1;
                const std::size_t number = numbers.emplace(row["line"].text(), next).first->second;
                train = {std::to_string(number), ">", "1"};
            }
            facts.push_back({row["type"].text() == "arrival", stations.find(row["station"].text()), train});
        }
        facts.resize(scenario_.events.size());
        return facts;
    }

    [[nodiscard]] std::string typeOf(std::size_t activity) const {
        if (activity >= scenario_.activities.size()) {
            return "change";
        }
        const int rule = scenario_.activities[activity].rule;
        if (rule < 0) {
            const Value& type = scenario_.source["activities"].list()[activity]["type"];
            return type.isText() ? type.text() : "headway";
        }
        switch (scenario_.derived.rules[rule].type) {
        case Rule::Type::Run: return "drive";
        case Rule::Type::Dwell: return "wait";
        case Rule::Type::Transfer: return scenario_.activities[activity].weight > 0 ? "change" : "headway";
        default: return "headway";
        }
    }

    const LinTimFiles& files_;
    const Scenario& scenario_;
    const Timetable* timetable_;
    std::vector<std::string> eventIds_;
    std::vector<std::string> stationIds_;
};

void listLinTimLosses(const LinTimFiles& files, const Scenario& scenario, Diagnostics& losses) {
    const bool hasFixedTimes = std::any_of(scenario.events.begin(), scenario.events.end(),
                                           [](const Event& event) { return event.fixed.has_value(); });
    if (hasFixedTimes || !scenario.derived.mirrors.empty()) {
        losses.push_back(warning(msg("The format has neither fixed times nor symmetry, so these are left out.")));
    }
    if (std::any_of(scenario.railway.lines.begin(), scenario.railway.lines.end(),
                    [&](const Line& line) { return line.every < scenario.period; })) {
        losses.push_back(warning(msg(
            "Of a line that runs several times in a period, one train is written, so changes can take longer there.")));
    }
    if (!files.hasWeights && !scenario.travel.choosesRoutes) {
        losses.push_back(warning(msg("The format has no weights: its cost is the travel time of the demands.")));
    }
}

} // namespace

std::string writeLinTim(const LinTimFiles& files, const Problem& problem, const Value& solution, Diagnostics& losses) {
    const Scenario& scenario = scenarioOf(problem);
    listLinTimLosses(files, scenario, losses);

    const Timetable timetable = solution.isNull() ? Timetable{} : decode(scenario, solution);
    const FolderWriter writer(files, scenario, solution.isNull() ? nullptr : &timetable);
    std::vector<std::pair<std::string, std::string>> members{{files.config, writer.config()},
                                                             {files.events, writer.events()},
                                                             {files.activities, writer.activities()},
                                                             {files.demands, writer.demands()}};
    if (files.hasWeights) {
        members.emplace_back("basis/Stop.giv", writer.stops());
    }
    if (!solution.isNull()) {
        members.emplace_back(files.timetable, writer.times());
    }
    return writeZip(members);
}

} // namespace swy::timetable
