#include "engine/io/encoding.h"

#include <algorithm>
#include <cerrno>
#include <iconv.h>
#include <system_error>

namespace swy {
namespace {

const char* detectEncoding(std::string_view bytes) {
    // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in all our formats.
    const bool hasPair = bytes.size() >= 2;
    if (bytes.starts_with("\xFF\xFE") || (hasPair && bytes[0] != 0 && bytes[1] == 0)) {
        return "UTF-16LE";
    }
    if (bytes.starts_with("\xFE\xFF") || (hasPair && bytes[0] == 0 && bytes[1] != 0)) {
        return "UTF-16BE";
    }
    return "UTF-8";
}

/// Converts as far as the bytes are valid, and says whether that was to their end.
bool convert(std::string bytes, const char* encoding, std::string& text) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw std::system_error(errno, std::generic_category(), encoding);
    }
    text.resize(bytes.size() * 3 / 2 + 1);
    char* input = bytes.data();
    char* output = text.data();
    std::size_t inputLeft = bytes.size();
    std::size_t outputLeft = text.size();
    iconv(converter, &input, &inputLeft, &output, &outputLeft);
    iconv_close(converter);
    text.resize(text.size() - outputLeft);
    return inputLeft == 0;
}

std::string withUnixLineEnds(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    char previous = 0;
    for (const char letter : text) {
        if (letter != '\n' || previous != '\r') {
            result += letter == '\r' ? '\n' : letter;
        }
        previous = letter;
    }
    return result;
}

} // namespace

SourceFile decodeText(std::string fileName, std::string_view bytes) {
    std::string text;
    const bool isComplete = convert(std::string(bytes), detectEncoding(bytes), text);
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    text = withUnixLineEnds(std::string_view(text).substr(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0));
    if (text.find('\0') != std::string::npos) {
        throw InputError(msg("This is not a text file."), {.file = fileName});
    }
    if (!isComplete) {
        throw InputError(msg("This line is neither UTF-8 nor UTF-16 text. Save the file with the encoding UTF-8."),
                         {.file = fileName, .line = 1 + static_cast<int>(std::count(text.begin(), text.end(), '\n'))});
    }
    return {std::move(fileName), std::move(text)};
}

} // namespace swy
