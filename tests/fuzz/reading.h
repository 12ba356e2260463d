#pragma once

#include "engine/exchange/exchange.h"
#include "engine/io/encoding.h"
#include "engine/io/workbook.h"
#include "engine/kinds/registry.h"

#include "engine/io/accents.h"
#include <map>

namespace swy::test {

/// The text of a folder: a form feed, a name and a line end before each file.
inline SourceFile folderOf(std::string_view text) {
    std::map<std::string, std::string> members;
    std::string names;
    while (!text.empty()) {
        const std::string_view part = text.substr(0, text.find('\f'));
        text.remove_prefix(std::min(text.size(), part.size() + 1));
        const std::size_t end = std::min(part.size(), part.find('\n'));
        members.emplace(part.substr(0, end), part.substr(std::min(part.size(), end + 1)));
        names.append(part.substr(0, end)) += '\n';
    }
    return {"folder", names, [members](const std::string& name) {
                return members.contains(name) ? std::optional(members.at(name)) : std::nullopt;
            }};
}

/// The first line is a file's name, whose stem may name a format; a vertical tab begins the next file. Returns whether
/// they opened and could be saved. Only InputError may stop that.
inline bool opens(std::string_view input) {
    try {
        std::vector<SourceFile> files;
        ImportSettings settings;
        Diagnostics remarks;
        while (!input.empty()) {
            const std::string_view part = input.substr(0, input.find('\v'));
            input.remove_prefix(std::min(input.size(), part.size() + 1));
            const std::string name = decodeText({}, part.substr(0, part.find('\n'))).text;
            const std::string_view bytes = part.substr(std::min(part.size(), part.find('\n') + 1));
            const SourceFile file =
                bytes.starts_with('\f') ? folderOf(bytes.substr(1)) : decodeText(name, bytes, &remarks);
            files.push_back(isWorkbook(file) ? sheetsOf(file).front() : file);
            files.back().text = withJoinedAccents(files.back().text);
            settings.format = name.starts_with('=') ? name.substr(1) : std::string();
        }
        return !files.empty() && !documentText(openSources(files, settings)).empty();
    } catch (const InputError&) {
        return false;
    }
}

} // namespace swy::test
