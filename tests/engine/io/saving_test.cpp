// A save is made to fail at each of its system calls, in a child process that asks the kernel to refuse it that call.
#include "engine/io/file.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch_folder.h"

#include <csignal>
#include <fcntl.h>
#include <gmock/gmock.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace swy {
namespace {

namespace fs = std::filesystem;

struct SaveStep {
    const char* name;
    unsigned call;
    /// Only calls whose third argument has all these bits are meant.
    unsigned flags = 0;
    bool isAfterReplacing = false;
    /// Whether a save goes on without it.
    bool isOptional = false;
};

const std::array saveSteps{
    SaveStep{"create", SYS_openat, O_CREAT},
    SaveStep{"write", SYS_write},
    SaveStep{"sync", SYS_fsync},
    SaveStep{"close", SYS_close},
    SaveStep{.name = "copy permissions", .call = SYS_fchmodat, .isOptional = true},
#ifdef SYS_rename
    SaveStep{"rename", SYS_rename},
#else
    SaveStep{"rename", SYS_renameat},
#endif
    SaveStep{.name = "open the folder",
             .call = SYS_openat,
             .flags = O_DIRECTORY,
             .isAfterReplacing = true,
             .isOptional = true},
};

enum ChildExit { Saved, Refused, NotPrepared };

/// From now on, this process gets `answer` from the kernel in place of the step.
bool sabotage(const SaveStep& step, unsigned answer) {
    std::array<sock_filter, 7> program{{
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, step.call, 0, 4),
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[2])),
        BPF_STMT(BPF_ALU | BPF_AND | BPF_K, step.flags),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, step.flags, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, answer),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    }};
    const sock_fprog filter{program.size(), program.data()};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

bool limitTo(decltype(RLIMIT_FSIZE) resource, rlim_t most) {
    const rlimit limit{most, most};
    return setrlimit(resource, &limit) == 0;
}

class Saving : public testing::Test {
protected:
    /// Replaces the old text in a child that has run `prepare`, and returns the child's wait status.
    int saveInChild(const std::function<bool()>& prepare) {
        writeFile(path, oldText);
        const pid_t child = fork();
        if (child == 0) {
            if (!limitTo(RLIMIT_CORE, 0) || !prepare()) {
                _exit(NotPrepared);
            }
            try {
                writeFile(path, newText);
                _exit(Saved);
            } catch (const InputError&) {
                _exit(Refused);
            }
        }
        int status = 0;
        waitpid(child, &status, 0);
        return status;
    }

    [[nodiscard]] std::ptrdiff_t fileCount() const {
        return std::distance(fs::directory_iterator(path.parent_path()), {});
    }

    test::ScratchFolder folder;
    fs::path path = folder.path / "work.swy";
    std::string oldText = "what was saved before";
    std::string newText = std::string(100'000, 'n');
};

TEST_F(Saving, AFullDiskAtAnyStepLeavesOneWholeFileAndSaysSo) {
    for (const SaveStep& step : saveSteps) {
        const int status = saveInChild([&step] { return sabotage(step, SECCOMP_RET_ERRNO | ENOSPC); });
        if (WEXITSTATUS(status) == NotPrepared) {
            GTEST_SKIP() << "this system does not let a process filter its own calls";
        }
        ASSERT_TRUE(WIFEXITED(status)) << step.name;
        EXPECT_EQ(WEXITSTATUS(status), step.isOptional ? Saved : Refused) << step.name;
        EXPECT_TRUE(readBytes(path) == (step.isOptional ? newText : oldText)) << step.name;
        EXPECT_EQ(fileCount(), 1) << step.name;
    }
}

TEST_F(Saving, AKillAtAnyStepLeavesTheOldFileOrTheNew) {
    for (const SaveStep& step : saveSteps) {
        const int status = saveInChild([&step] { return sabotage(step, SECCOMP_RET_KILL_PROCESS); });
        if (WEXITSTATUS(status) == NotPrepared) {
            GTEST_SKIP() << "this system does not let a process filter its own calls";
        }
        EXPECT_TRUE(WIFSIGNALED(status)) << step.name;
        EXPECT_TRUE(readBytes(path) == (step.isAfterReplacing ? newText : oldText)) << step.name;
    }
}

TEST_F(Saving, HalfAFileNeverReplacesTheOld) {
    const rlim_t half = newText.size() / 2;
    const int full =
        saveInChild([half] { return std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR && limitTo(RLIMIT_FSIZE, half); });
    EXPECT_EQ(WEXITSTATUS(full), Refused);
    EXPECT_EQ(readBytes(path), oldText);
    EXPECT_EQ(fileCount(), 1);

    const int killed =
        saveInChild([half] { return std::signal(SIGXFSZ, SIG_DFL) != SIG_ERR && limitTo(RLIMIT_FSIZE, half); });
    EXPECT_TRUE(WIFSIGNALED(killed));
    EXPECT_EQ(readBytes(path), oldText);
}

TEST_F(Saving, AWriteProtectedFileIsRefusedBeforeAndAtTheSave) {
    writeFile(path, oldText);
    fs::permissions(path, fs::perms::owner_read);
    EXPECT_THROW(requireWritable(path), InputError);
    EXPECT_THAT(test::refusalOf([this] {
                    writeFile(path, newText);
                    return 0;
                }),
                testing::HasSubstr("write-protected"));
    EXPECT_EQ(readBytes(path), oldText);
}

} // namespace
} // namespace swy
