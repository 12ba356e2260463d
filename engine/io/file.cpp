#include "engine/io/file.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <fstream>
#include <random>

#if __has_include(<unistd.h>)
#include <fcntl.h>
#include <unistd.h>
#endif

namespace swy {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

[[noreturn]] void failToWrite(const fs::path& path, std::error_code cause) {
    throw InputError(msg("The file cannot be written: %1.", cause.message()), {.file = toUtf8(path)});
}

fs::path temporaryBeside(fs::path path) {
    return path += "." + std::to_string(std::random_device{}()) + ".tmp";
}

std::error_code writeThrough(const fs::path& path, std::string_view bytes, bool waitForDisk) {
    std::FILE* file = std::fopen(path.string().c_str(), "wb");
    if (file == nullptr) {
        return lastError();
    }
    bool isWritten = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0;
#if __has_include(<unistd.h>)
    isWritten = isWritten && (!waitForDisk || fsync(fileno(file)) == 0);
#endif
    const std::error_code cause = isWritten ? std::error_code{} : lastError();
    return std::fclose(file) != 0 && !cause ? lastError() : cause;
}

/// Until its folder is on the disk, a power cut can bring the old file back.
std::error_code syncFolderOf([[maybe_unused]] const fs::path& file) {
    std::error_code cause;
#if __has_include(<unistd.h>)
    const fs::path folder = file.has_parent_path() ? file.parent_path() : ".";
    // A folder that may be written but not read cannot be synced, nor can those of some file systems.
    if (const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); descriptor >= 0) {
        if (fsync(descriptor) != 0 && errno != EINVAL && errno != ENOTSUP) {
            cause = lastError();
        }
        close(descriptor);
    }
#endif
    return cause;
}

/// Renaming needs only the folder's permission, and would replace such a file all the same.
void refuseIfProtected(const fs::path& path) {
    std::error_code ignored;
    if (!fs::is_regular_file(path, ignored)) {
        return;
    }
    bool isProtected = (fs::status(path, ignored).permissions() & fs::perms::owner_write) == fs::perms::none;
#if __has_include(<unistd.h>)
    isProtected = isProtected || access(path.c_str(), W_OK) != 0;
#endif
    if (isProtected) {
        throw InputError(msg("The file is write-protected, and has been left as it is. Choose another name."),
                         {.file = toUtf8(path)});
    }
}

} // namespace

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string toUtf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string readBytes(const fs::path& path) {
    const Place place{.file = toUtf8(path)};
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        throw InputError(msg("This is a folder, not a file."), place);
    }
    std::ifstream stream(path, std::ios::binary);
    std::string bytes;
    const std::uintmax_t stated = fs::is_regular_file(path, ignored) ? fs::file_size(path, ignored) : 0;
    std::array<char, 1 << 16> block{};
    while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
        bytes.append(block.data(), stream.gcount());
        if (std::max<std::uintmax_t>(bytes.size(), stated) > largestFileMegabytes << 20U) {
            throw InputError(msg("The file is larger than the limit of %1 MB.", largestFileMegabytes), place);
        }
    }
    if (!stream.eof()) {
        throw InputError(msg("The file cannot be read: %1.", lastError().message()), place);
    }
    return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::is_other(old)) {
        // A device or a pipe must not be replaced.
        if (const std::error_code cause = writeThrough(path, bytes, false)) {
            failToWrite(path, cause);
        }
        return;
    }
    refuseIfProtected(path);

    const fs::path target = fs::exists(old) ? fs::canonical(path, ignored) : path;
    const fs::path temporary = temporaryBeside(target);
    std::error_code cause = writeThrough(temporary, bytes, true);
    if (!cause) {
        if (fs::exists(old)) {
            fs::permissions(temporary, old.permissions(), ignored);
        }
        fs::rename(temporary, target, cause);
    }
    if (cause) {
        fs::remove(temporary, ignored);
        failToWrite(path, cause);
    }

    if (const std::error_code unsynced = syncFolderOf(target)) {
        failToWrite(path, unsynced);
    }
}

void requireWritable(const fs::path& path) {
    refuseIfProtected(path);
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        failToWrite(path, std::make_error_code(std::errc::is_a_directory));
    }
    if (!fs::is_other(path, ignored)) {
        const fs::path probe = temporaryBeside(path);
        if (const std::error_code cause = writeThrough(probe, "", false)) {
            failToWrite(path, cause);
        }
        fs::remove(probe, ignored);
    }
}

} // namespace swy
