#pragma once

#include "engine/core/format.h"

#include <filesystem>

namespace swy {

/// Paths pass through messages and Qt as UTF-8.
[[nodiscard]] std::filesystem::path pathFromUtf8(std::string_view text);
[[nodiscard]] std::string toUtf8(const std::filesystem::path& path);

inline constexpr std::size_t largestFileMegabytes = 512;

/// Throws InputError.
[[nodiscard]] std::string readBytes(const std::filesystem::path& path);

/// Replaces the file in one step, so that a failure leaves the old one whole. Throws InputError.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Throws what writeFile would throw for a missing or read-only folder; for use before long work.
void requireWritable(const std::filesystem::path& path);

} // namespace swy
