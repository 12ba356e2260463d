#include "engine/io/accents.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace swy {
namespace {

/// In UTF-8, the mark and each joined letter take two bytes.
struct Accent {
    std::string_view mark;
    std::string_view letters;
    std::string_view joined;
};

constexpr std::array<Accent, 14> accents{{{"\u0300", "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
                                          {"\u0301", "ACEILNORSUYZaceilnorsuyz", "ÁĆÉÍĹŃÓŔŚÚÝŹáćéíĺńóŕśúýź"},
                                          {"\u0302", "ACEGHIJOSUWYaceghijosuwy", "ÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷ"},
                                          {"\u0303", "AINOUainou", "ÃĨÑÕŨãĩñõũ"},
                                          {"\u0308", "AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ"},
                                          {"\u030A", "AUau", "ÅŮåů"},
                                          {"\u030B", "OUou", "ŐŰőű"},
                                          {"\u030C", "CDELNRSTZcdelnrstz", "ČĎĚĽŇŘŠŤŽčďěľňřšťž"},
                                          {"\u0304", "AEIOUaeiou", "ĀĒĪŌŪāēīōū"},
                                          {"\u0306", "AEGIOUaegiou", "ĂĔĞĬŎŬăĕğĭŏŭ"},
                                          {"\u0307", "CEGIZcegz", "ĊĖĠİŻċėġż"},
                                          {"\u0327", "CGKLNRSTcgklnrst", "ÇĢĶĻŅŖŞŢçģķļņŗşţ"},
                                          {"\u0328", "AEIUaeiu", "ĄĘĮŲąęįų"},
                                          {"\u0326", "STst", "ȘȚșț"}}};

} // namespace

std::string withJoinedAccents(std::string text) {
    std::size_t length = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view next = std::string_view(text).substr(at + 1, 2);
        const auto* accent = next.starts_with('\xCC')
                                 ? std::find_if(accents.begin(), accents.end(),
                                                [next](const Accent& known) { return known.mark == next; })
                                 : accents.end();
        if (const std::size_t letter =
                accent != accents.end() ? accent->letters.find(text[at]) : std::string_view::npos;
            letter != std::string_view::npos) {
            length += accent->joined.copy(&text[length], 2, 2 * letter);
            at += 2;
        } else {
            text[length++] = text[at];
        }
    }
    text.resize(length);
    return text;
}

} // namespace swy
