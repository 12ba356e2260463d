#include "ui/kinds/ovsf/request_edits.h"

#include <algorithm>
#include <unordered_set>

namespace swy::ui {
namespace {

/// For each request, whether it releases something that is not there.
std::vector<bool> findOrphans(const Value& scenario) {
    std::unordered_set<std::string_view> live;
    for (const Value& code : scenario["codes"].list()) {
        live.insert(code["id"].text());
    }
    std::vector<bool> isOrphan;
    for (const Value& request : scenario["requests"].list()) {
        isOrphan.push_back(request["release"].isText() && live.erase(request["release"].text()) == 0);
        live.insert(request["insert"].text());
    }
    return isOrphan;
}

} // namespace

std::string freeCallId(const Value& scenario, const std::string& prefix) {
    std::unordered_set<std::string_view> taken;
    for (const Value& code : scenario["codes"].list()) {
        taken.insert(code["id"].text());
    }
    for (const Value& request : scenario["requests"].list()) {
        taken.insert(request["insert"].text());
    }
    for (int number = 1;; ++number) {
        if (std::string id = prefix + std::to_string(number); !taken.contains(id)) {
            return id;
        }
    }
}

Value withCall(const Value& scenario, int position, int level) {
    Value::List requests = scenario["requests"].list();
    requests.insert(requests.begin() + position,
                    Value::Record{{"insert", freeCallId(scenario, "c")}, {"level", level}});
    return scenario.with("requests", std::move(requests));
}

Value withRelease(const Value& scenario, const ovsf::Call& call, int position) {
    Value::List requests = scenario["requests"].list();
    if (call.death < std::ssize(requests)) {
        requests.erase(requests.begin() + call.death);
    }
    requests.insert(requests.begin() + position - (call.death < position ? 1 : 0), Value::Record{{"release", call.id}});
    return scenario.with("requests", std::move(requests));
}

std::pair<Value, int> withCallShifted(const Value& scenario, const ovsf::Call& call, int insertShift,
                                      int releaseShift) {
    Value::List requests = scenario["requests"].list();
    const bool hadRelease = call.death < std::ssize(requests);
    const Value release = hadRelease ? requests[call.death] : Value::Record{{"release", call.id}};
    const Value insert = call.isStarting() ? Value() : requests[call.birth];
    for (const int own : {hadRelease ? call.death : -1, call.birth}) {
        if (own >= 0) {
            requests.erase(requests.begin() + own);
        }
    }
    const int others = static_cast<int>(requests.size());
    const int oldEnd = call.death - (call.isStarting() ? 0 : 1);
    const int start =
        call.isStarting() ? 0 : std::clamp(call.birth + insertShift, 0, releaseShift == 0 ? oldEnd : others);
    // A call that never ends keeps doing so when it is moved whole.
    if (const int end = std::clamp(oldEnd + releaseShift, start, others);
        hadRelease || (insertShift == 0 && releaseShift < 0)) {
        requests.insert(requests.begin() + end, release);
    }
    if (!call.isStarting()) {
        requests.insert(requests.begin() + start, insert);
    }
    return {scenario.with("requests", std::move(requests)), start};
}

Value withoutOrphanedReleases(const Value& before, const Value& after) {
    const auto rowsOf = [](const Value& scenario) {
        return scenario["codes"].list().size() + scenario["requests"].list().size();
    };
    const std::vector<bool> earlier = findOrphans(before);
    if (rowsOf(after) >= rowsOf(before) || std::find(earlier.begin(), earlier.end(), true) != earlier.end()) {
        return after;
    }
    const std::vector<bool> isOrphan = findOrphans(after);
    Value::List kept;
    for (std::size_t index = 0; index < isOrphan.size(); ++index) {
        if (!isOrphan[index]) {
            kept.push_back(after["requests"].list()[index]);
        }
    }
    return after.with("requests", std::move(kept));
}

} // namespace swy::ui
