#include "ui/kinds/ovsf/request_edits.h"

#include <algorithm>
#include <unordered_set>

namespace swy::ui {
namespace {

/// For each request, whether it releases something that is not there.
std::vector<bool> findOrphans(const CheckedRecord& scenario) {
    std::unordered_set<std::string_view> live;
    for (const CheckedRecord& code : scenario.rows("codes")) {
        live.insert(code["id"].text());
    }
    std::vector<bool> isOrphan;
    for (const CheckedRecord& request : scenario.rows("requests")) {
        isOrphan.push_back(request["release"].isText() && live.erase(request["release"].text()) == 0);
        live.insert(request["insert"].text());
    }
    return isOrphan;
}

} // namespace

std::string freeCallId(const CheckedRecord& scenario, const std::string& prefix) {
    std::unordered_set<std::string_view> taken;
    for (const CheckedRecord& code : scenario.rows("codes")) {
        taken.insert(code["id"].text());
    }
    for (const CheckedRecord& request : scenario.rows("requests")) {
        taken.insert(request["insert"].text());
    }
    for (int number = 1;; ++number) {
        if (std::string id = prefix + std::to_string(number); !taken.contains(id)) {
            return id;
        }
    }
}

Value withCall(const CheckedRecord& scenario, int position, int level) {
    Value::List requests = scenario.rows("requests").values();
    requests.insert(requests.begin() + position,
                    Value::Record{{"insert", freeCallId(scenario, "c")}, {"level", level}});
    return scenario.value().with("requests", std::move(requests));
}

Value withRelease(const CheckedRecord& scenario, const ovsf::Call& call, int position) {
    Value::List requests = scenario.rows("requests").values();
    if (call.death < std::ssize(requests)) {
        requests.erase(requests.begin() + call.death);
    }
    requests.insert(requests.begin() + position - (call.death < position ? 1 : 0), Value::Record{{"release", call.id}});
    return scenario.value().with("requests", std::move(requests));
}

std::pair<Value, int> withCallShifted(const CheckedRecord& scenario, const ovsf::Call& call, int insertShift,
                                      int releaseShift) {
    Value::List requests = scenario.rows("requests").values();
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
    return {scenario.value().with("requests", std::move(requests)), start};
}

Value withoutOrphanedReleases(const CheckedRecord& before, const CheckedRecord& after) {
    const auto rowsOf = [](const CheckedRecord& scenario) {
        return scenario.rows("codes").size() + scenario.rows("requests").size();
    };
    const std::vector<bool> earlier = findOrphans(before);
    if (rowsOf(after) >= rowsOf(before) || std::find(earlier.begin(), earlier.end(), true) != earlier.end()) {
        return after.value();
    }
    const std::vector<bool> isOrphan = findOrphans(after);
    Value::List kept;
    for (std::size_t index = 0; index < isOrphan.size(); ++index) {
        if (!isOrphan[index]) {
            kept.push_back(after.rows("requests")[index].value());
        }
    }
    return after.value().with("requests", std::move(kept));
}

} // namespace swy::ui
