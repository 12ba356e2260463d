#include "engine/io/archive.h"
#include "tests/cli/command_line.h"

#include <QDir>

namespace swy {
namespace {

using testing::HasSubstr;

class Limits : public test::CommandLine {
protected:
    /// With 10 s of processor time and, unless a sanitizer needs the addresses, 1.2 GB.
    int runCapped(const QString& arguments, const QString& more = "true") {
        const QString caps = qEnvironmentVariableIsSet("ASAN_OPTIONS")
                                 ? "true"
                                 : "ulimit -t 10; ulimit -v 1200000; export OPENBLAS_NUM_THREADS=1";
        return run({"-c", caps + "; " + more + "; exec \"$0\" " + arguments, program()}, "sh");
    }

    void expectRefused(const QByteArray& bytes, const char* cause, const QString& name = "in.swy") {
        write(name, bytes);
        EXPECT_EQ(runCapped("check " + name), 2) << err;
        EXPECT_THAT(err, HasSubstr(cause));
    }

    static QByteArray document(const QByteArray& kind, const QByteArray& scenario) {
        return R"({"format": "switchyard", "version": 1, "kind": ")" + kind + R"(", "scenario": {)" + scenario + "}}";
    }
};

TEST_F(Limits, AnOversizedFileOrArchiveIsRefusedUnread) {
    write("big.swy", "{");
    QFile::resize(folder.filePath("big.swy"), 2000 << 20);
    EXPECT_EQ(runCapped("check big.swy"), 2);
    EXPECT_THAT(err, HasSubstr("limit of 512 MB"));

    QByteArray zip = QByteArray::fromStdString(writeZip({{"workbook.xml.rels", std::string(1000, ' ')}}));
    // The unpacked size, as the archive's directory states it.
    zip[zip.indexOf("PK\x01\x02") + 27] = 0x40;
    expectRefused(zip, "limit of 512 MB", "in.xlsx");
}

TEST_F(Limits, DepthCountsAndMagnitudesAreRefused) {
    expectRefused(document("flow", "\"nodes\": " + QByteArray(1'000'000, '[')), "nested");
    expectRefused(document("packing", "\"size\": 1, \"items\": [" + QByteArray("0,").repeated(5'000'000) + "0]"),
                  "limit of 5000000");
    expectRefused(document("timetable", R"("period": 2000000000, "events": [], "activities": [])"), "period");
    expectRefused(document("ovsf", R"("height": 60, "requests": [])"), "height");
    expectRefused(document("packing", R"("size": 1e300, "items": [])"), "size");
    expectRefused("1000000000 1000000000 5\n1 2 3\n", "error", "pmed.txt");
}

TEST_F(Limits, AFullDiskOrAProtectedFileLeavesTheOldOneWhole) {
    write("out.swy", "old");
    EXPECT_EQ(runCapped("import '" + example + "' -o out.swy", "trap '' XFSZ; ulimit -f 1"), 2);
    EXPECT_THAT(err, HasSubstr("out.swy: error: The file cannot be written"));
    QFile::setPermissions(folder.filePath("out.swy"), QFile::ReadOwner);
    EXPECT_EQ(run({"import", example, "-o", "out.swy"}), 2);
    EXPECT_EQ(read("out.swy"), "old");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"out.swy"});
}

using TableImport = Limits;

TEST_F(TableImport, ColumnsAreChosenWhereInDoubtUnderAGermanLocale) {
    QDir(folder.path()).mkdir("Pläne 2027");
    write("Pläne 2027/a.csv", "Bahnhof;Nmae;x\nQ;Quay;1.200,5\n");
    const QString command = "import '" + example + "' 'Pläne 2027/a.csv' --table stations -o 'Pläne 2027/b.swy'";
    EXPECT_EQ(runCapped(command), 2);
    EXPECT_THAT(err, HasSubstr("“Nmae” may mean “name”"));
    EXPECT_EQ(runCapped(command + " --column Bahnhof=id --column Nmae=name", "export LC_ALL=de_DE.UTF-8"), 0) << err;
    EXPECT_THAT(read("Pläne 2027/b.swy"), HasSubstr(R"({"id": "Q", "name": "Quay", "x": 1200.5})"));
}

} // namespace
} // namespace swy
