#include "engine/io/json.h"

#include "engine/core/text.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>
#include <unordered_set>

namespace swy {
namespace {

using Json = nlohmann::json;

constexpr std::size_t deepestNesting = 100;

/// Builds a Value straight from the parser's events, which keeps member order without a second tree.
class ValueBuilder final : public nlohmann::json_sax<Json> {
public:
    explicit ValueBuilder(const SourceFile& file) : file_(file), stream_(file.text) {}

    Value build() {
        Json::sax_parse(stream_, this);
        return result_;
    }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(static_cast<double>(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(static_cast<double>(value)); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(std::move(open_.back().members)); }
    bool end_array() override { return close(std::move(open_.back().items)); }

    bool key(string_t& name) override {
        if (!open_.back().names.insert(name).second) {
            fail(msg("“%1” is given twice in one object. Remove one of the two.", excerpt(name)), position());
        }
        open_.back().members.emplace_back(name, Value{});
        return true;
    }

    bool parse_error(std::size_t at, const std::string& /*token*/, const Json::exception& fault) override {
        // The library's text begins with its own error number and position.
        const std::string text = fault.what();
        const std::size_t dash = text.find(" - ");
        const std::string cause = text.substr(dash != std::string::npos ? dash + 3 : text.find("] ") + 2);
        fail(msg("This is not valid JSON: %1.", cause.substr(0, cause.find("; last read"))), at > 0 ? at - 1 : 0);
    }

private:
    struct Container {
        Value::List items;
        Value::Record members;
        std::unordered_set<std::string> names;
    };

    std::size_t position() { return static_cast<std::size_t>(stream_.tellg()); }

    [[noreturn]] void fail(const Message& message, std::size_t at) const {
        const std::string_view before = std::string_view(file_.text).substr(0, at);
        throw InputError(message, {.file = file_.name,
                                   .line = 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n'))});
    }

    bool open() {
        if (open_.size() == deepestNesting) {
            fail(msg("Lists and objects are nested more than %1 deep.", deepestNesting), position());
        }
        open_.emplace_back();
        return true;
    }

    bool close(Value container) {
        open_.pop_back();
        return add(std::move(container));
    }

    bool add(Value value) {
        if (open_.empty()) {
            result_ = std::move(value);
        } else if (open_.back().members.empty()) {
            open_.back().items.push_back(std::move(value));
        } else {
            open_.back().members.back().second = std::move(value);
        }
        return true;
    }

    const SourceFile& file_;
    std::istringstream stream_;
    std::vector<Container> open_;
    Value result_;
};

std::string quoted(const std::string& text) {
    return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string writeScalar(const Value& value) {
    if (value.isText()) {
        return quoted(value.text());
    }
    if (value.isNumber()) {
        return formatExact(value.number());
    }
    return (value.isNull() ? Json() : Json(value.boolean())).dump();
}

bool isContainer(const Value& value) {
    return value.isList() || value.isRecord();
}

bool fitsOneLine(const Value& value) {
    constexpr std::size_t mostMembersInLine = 16;
    const auto& members = value.record();
    return members.size() <= mostMembersInLine && std::none_of(value.list().begin(), value.list().end(), isContainer) &&
           std::none_of(members.begin(), members.end(), [](const auto& member) { return isContainer(member.second); });
}

void write(const Value& value, std::size_t depth, std::string& out) {
    if (!isContainer(value)) {
        out += writeScalar(value);
        return;
    }
    const bool isOneLine = fitsOneLine(value);
    const std::string margin = isOneLine ? "" : "\n" + std::string(2 * depth + 2, ' ');
    const char* separator = "";
    const auto beginEntry = [&] {
        out.append(separator).append(margin);
        separator = isOneLine ? ", " : ",";
    };
    out += value.isList() ? '[' : '{';
    for (const Value& item : value.list()) {
        beginEntry();
        write(item, depth + 1, out);
    }
    for (const auto& [name, member] : value.record()) {
        beginEntry();
        out.append(quoted(name)).append(": ");
        write(member, depth + 1, out);
    }
    out.append(margin, 0, 2 * depth + 1);
    out += value.isList() ? ']' : '}';
}

} // namespace

Value parseJson(const SourceFile& file) {
    return ValueBuilder(file).build();
}

std::string writeJson(const Value& value) {
    std::string out;
    write(value, 0, out);
    return out + "\n";
}

} // namespace swy
