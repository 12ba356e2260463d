#include "engine/io/workbook.h"

#include "engine/core/clock.h"
#include "engine/core/text.h"
#include "engine/io/date.h"
#include "engine/io/file.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <expat.h>
#include <map>

namespace swy {
namespace {

using Attributes = std::map<std::string, std::string, std::less<>>;

/// Names come without their namespace prefix.
struct XmlHandlers {
    std::function<void(std::string_view name, Attributes& attributes)> begin;
    /// `text` is what stood since the last tag that opened.
    std::function<void(std::string_view name, const std::string& text)> end = [](auto, const auto&) {};
};

std::string_view localName(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// The handlers must not throw, since they are called from C.
void readXml(const SourceFile& workbook, const std::string& member, const XmlHandlers& handlers) {
    const std::optional<std::string> bytes = workbook.readMember(member);
    if (!bytes) {
        return;
    }
    struct State {
        const XmlHandlers& handlers;
        std::string text{};
    } state{handlers};
    const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr), XML_ParserFree);
    XML_SetUserData(parser.get(), &state);
    XML_SetElementHandler(
        parser.get(),
        [](void* data, const char* name, const char** pairs) {
            Attributes attributes;
            for (; *pairs != nullptr; pairs += 2) {
                attributes.emplace(localName(pairs[0]), pairs[1]);
            }
            static_cast<State*>(data)->text.clear();
            static_cast<State*>(data)->handlers.begin(localName(name), attributes);
        },
        [](void* data, const char* name) {
            static_cast<State*>(data)->handlers.end(localName(name), static_cast<State*>(data)->text);
        });
    XML_SetCharacterDataHandler(parser.get(), [](void* data, const char* text, int length) {
        static_cast<State*>(data)->text.append(text, length);
    });
    if (XML_Parse(parser.get(), bytes->data(), static_cast<int>(bytes->size()), 1) != XML_STATUS_OK) {
        throw InputError(msg("The workbook is damaged in “%1”: %2.", member,
                             std::string(XML_ErrorString(XML_GetErrorCode(parser.get())))),
                         {.file = workbook.name});
    }
}

std::size_t indexIn(const std::string& text) {
    return static_cast<std::size_t>(std::clamp(parseNumber(text).value_or(0), 0.0, 1e9));
}

bool showsTime(std::size_t format, const std::string& code) {
    std::string bare;
    char closer = 0;
    for (const char letter : lowerCase(code)) {
        if (closer != 0) {
            if (letter == closer) {
                closer = 0;
            }
        } else if (letter == '"' || letter == '[') {
            closer = letter == '"' ? '"' : ']';
        } else {
            bare += letter;
        }
    }
    const bool isBuiltIn = (format >= 14 && format <= 22) || (format >= 45 && format <= 47);
    return isBuiltIn ||
           (bare.find_first_of(":dy") != std::string::npos && bare.find_first_of("0#") == std::string::npos);
}

class WorkbookReader {
public:
    explicit WorkbookReader(const SourceFile& workbook) : workbook_(workbook) {
        readTexts();
        readStyles();
    }

    std::vector<SourceFile> sheets() {
        Attributes targets;
        readXml(workbook_, "workbook.xml.rels", {[&targets](std::string_view /*name*/, Attributes& attributes) {
                    const std::string& target = attributes["Target"];
                    targets[attributes["Id"]] = lowerCase(target.substr(target.find_last_of('/') + 1));
                }});
        std::vector<Attributes> listed;
        readXml(workbook_, "workbook.xml", {[&](std::string_view name, Attributes& attributes) {
                    countsFrom1904_ =
                        countsFrom1904_ || attributes["date1904"] == "1" || attributes["date1904"] == "true";
                    if (name == "sheet" && !lowerCase(attributes["state"]).ends_with("hidden")) {
                        listed.push_back(attributes);
                    }
                }});
        std::vector<SourceFile> found;
        for (Attributes& sheet : listed) {
            if (std::string text = textOf(targets[sheet["id"]]); !trim(text).empty()) {
                found.push_back({workbook_.name + "/" + sheet["name"], std::move(text)});
            }
        }
        return found;
    }

private:
    void readTexts() {
        bool isPhonetic = false;
        readXml(workbook_, "sharedstrings.xml",
                {[&](std::string_view name, Attributes& /*attributes*/) {
                     texts_.resize(texts_.size() + (name == "si" ? 1 : 0));
                     isPhonetic = name == "rPh" || (isPhonetic && name != "si");
                 },
                 [&](std::string_view name, const std::string& text) {
                     if (name == "t" && !isPhonetic && !texts_.empty()) {
                         texts_.back() += text;
                     }
                 }});
    }

    void readStyles() {
        Attributes codes;
        bool isOfCells = false;
        readXml(
            workbook_, "styles.xml",
            {[&](std::string_view name, Attributes& attributes) {
                 const std::string& format = attributes["numFmtId"];
                 isOfCells = isOfCells || name == "cellXfs";
                 if (name == "numFmt") {
                     codes[format] = attributes["formatCode"];
                 } else if (name == "xf" && isOfCells) {
                     timeStyles_.push_back(showsTime(indexIn(format), codes[format]));
                 }
             },
             [&](std::string_view name, const std::string& /*text*/) { isOfCells = isOfCells && name != "cellXfs"; }});
    }

    /// Under a year it is a time that may run past midnight, and else a date.
    [[nodiscard]] std::string momentOf(double days) const {
        std::int64_t seconds = std::llround(days * 86'400);
        std::string date;
        if (days >= 366) {
            using namespace std::chrono;
            const sys_days origin = countsFrom1904_ ? year(1904) / 1 / 1 : year(1899) / 12 / 30;
            date = formatDate(origin + std::chrono::days(seconds / 86'400), "-") + " ";
            seconds %= 86'400;
        }
        return date + formatHoursMinutesSeconds(seconds);
    }

    [[nodiscard]] std::string shown(Attributes& cell, const std::string& content) const {
        const std::string& type = cell["t"];
        if (type == "s") {
            return indexIn(content) < texts_.size() ? texts_[indexIn(content)] : "#REF!";
        }
        const std::optional<double> number = type.empty() || type == "n" ? parseNumber(content) : std::nullopt;
        if (!number) {
            return content;
        }
        if (const std::size_t style = indexIn(cell["s"]);
            style < timeStyles_.size() && timeStyles_[style] && *number >= 0 && *number < 3e6) {
            return momentOf(*number);
        }
        // A fourth decimal keeps 1.234 from looking like thousands.
        const std::string text = formatExact(roundToDigits(*number, 15));
        return text.size() > 4 && text[text.size() - 4] == '.' && text.find('e') == std::string::npos ? text + "0"
                                                                                                      : text;
    }

    [[nodiscard]] std::string textOf(const std::string& member) const {
        constexpr std::size_t mostRows = 1 << 20;
        constexpr std::size_t mostBytes = largestFileMegabytes << 20U;
        std::string csv;
        std::size_t row = 1;
        std::size_t column = 0;
        std::size_t commas = 0;
        Attributes cell;
        std::string content;
        const auto begin = [&](std::string_view name, Attributes& attributes) {
            if (name == "row") {
                for (; row < std::min(indexIn(attributes["r"]), mostRows); ++row) {
                    csv += '\n';
                }
            } else if (name == "c") {
                cell = attributes;
                content.clear();
                column = std::max(column + 1, columnIn(cell["r"]));
            }
        };
        const auto end = [&](std::string_view name, const std::string& text) {
            if (name == "v" || name == "t") {
                content += text;
            } else if (name == "c" && !content.empty() && csv.size() <= mostBytes) {
                csv.append(column - 1 - std::min(column - 1, commas), ',').append(quoted(shown(cell, content)));
                commas = column - 1;
            } else if (name == "row") {
                csv += '\n';
                ++row;
                column = commas = 0;
            }
        };
        readXml(workbook_, member, {begin, end});
        if (csv.size() > mostBytes) {
            throw InputError(msg("A sheet is larger than the limit of %1 MB.", largestFileMegabytes),
                             {.file = workbook_.name});
        }
        return csv.find('"') != std::string::npos ? csv : std::string();
    }

    /// From 1, for a reference such as "AB12"; 0 without one.
    static std::size_t columnIn(const std::string& reference) {
        std::size_t column = 0;
        for (const char letter : reference.substr(0, 3)) {
            if (letter >= 'A' && letter <= 'Z') {
                column = column * 26 + (letter - 'A' + 1);
            }
        }
        return column;
    }

    static std::string quoted(const std::string& text) {
        std::string cell = "\"";
        for (const char letter : text) {
            if (letter == '"') {
                cell += "\"\"";
            } else if (letter == '\n' || letter == '\r') {
                cell += ' ';
            } else {
                cell += letter;
            }
        }
        return cell + '"';
    }

    const SourceFile& workbook_;
    std::vector<std::string> texts_;
    std::vector<bool> timeStyles_;
    bool countsFrom1904_ = false;
};

} // namespace

bool isWorkbook(const SourceFile& archive) {
    return archive.readMember && archive.text.find("workbook.xml.rels\n") != std::string::npos;
}

std::vector<SourceFile> sheetsOf(const SourceFile& workbook) {
    std::vector<SourceFile> sheets = WorkbookReader(workbook).sheets();
    if (sheets.empty()) {
        throw InputError(msg("The workbook is empty."), {.file = workbook.name});
    }
    if (sheets.size() == 1) {
        sheets.front().name = workbook.name;
    }
    return sheets;
}

} // namespace swy
