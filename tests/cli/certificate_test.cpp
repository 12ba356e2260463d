#include "engine/io/json.h"
#include "tests/cli/command_line.h"

namespace swy {
namespace {

using testing::HasSubstr;

class Certificates : public test::CommandLine {
protected:
    /// The optimum is 7, for a slack of 2 on the way out and 1 on the way back.
    void SetUp() override { write("shuttle.txt", "2 2 10\n1; 1; 2; 3; 5; 1\n2; 2; 1; 4; 8; 5\n"); }

    [[nodiscard]] bool exists(const QString& name) const { return QFile::exists(folder.filePath(name)); }
};

TEST_F(Certificates, SolveWritesOneThatCheckRecomputes) {
    ASSERT_EQ(run({"solve", "shuttle.txt", "--json"}), 0) << err;
    const Value plain = parseJson({"", out}).without("seconds");
    ASSERT_EQ(run({"solve", "shuttle.txt", "--json", "--certificate", "c.json"}), 0) << err;
    EXPECT_EQ(parseJson({"", out}).without("seconds"), plain);
    EXPECT_THAT(err, testing::Not(HasSubstr("not certified")));
    const std::string proof = err;

    EXPECT_NEAR(parseJson({"", read("c.json")})["bound"].number(), 7, 1e-5);
    EXPECT_EQ(run({"check", "shuttle.txt", "--certificate", "c.json"}), 0) << err;
    EXPECT_EQ(out, "The scenario is valid.\n" + proof);
}

TEST_F(Certificates, OneThatIsAlteredOrForAnotherScenarioFails) {
    ASSERT_EQ(run({"solve", "shuttle.txt", "--certificate", "c.json"}), 0) << err;
    write("higher.json", QByteArray::fromStdString(writeJson(parseJson({"", read("c.json")}).with("bound", 8))));
    EXPECT_EQ(run({"check", "shuttle.txt", "--certificate", "higher.json"}), 1);
    EXPECT_THAT(err, HasSubstr("higher.json: error: The certificate gives"));
    EXPECT_EQ(run({"check", example, "--certificate", "c.json"}), 1);

    write("cut.json", QByteArray::fromStdString(read("c.json").substr(0, 50)));
    EXPECT_EQ(run({"check", "shuttle.txt", "--certificate", "cut.json"}), 2);
    EXPECT_EQ(run({"check", "shuttle.txt", "--certificate", "missing.json"}), 2);
}

TEST_F(Certificates, WhatIsNotCertifiedIsSaid) {
    EXPECT_EQ(run({"solve", "shuttle.txt", "--method", "sat", "--certificate", "c.json"}), 0);
    EXPECT_THAT(err, HasSubstr("No certificate is written"));
    EXPECT_FALSE(exists("c.json"));

    // Five events that repel each other in a period of 2. Each triangle needs one slack, but the whole needs 4.
    QByteArray clique = "10 5 2\n";
    for (int from = 1, id = 1; from <= 5; ++from) {
        for (int to = from + 1; to <= 5; ++to) {
            clique += QString("%1; %2; %3; 1; 2; 1\n").arg(id++).arg(from).arg(to).toUtf8();
        }
    }
    write("clique.txt", clique);
    EXPECT_EQ(run({"solve", "clique.txt", "--certificate", "c.json"}), 0);
    EXPECT_THAT(err, HasSubstr("The plan's bound of 4 is higher"));
    EXPECT_EQ(run({"check", "clique.txt", "--certificate", "c.json"}), 0) << err;
}

TEST_F(Certificates, AnotherKindOrABadPathIsRefusedBeforeSolving) {
    const QString packing = QString::fromStdString(test::inExamples("sign-stencils.swy"));
    for (const QStringList& arguments :
         {QStringList{"solve", packing, "--certificate", "c.json"},
          QStringList{"check", packing, "--certificate", "shuttle.txt"},
          QStringList{"solve", "shuttle.txt", "--certificate", "nowhere/c.json"},
          QStringList{"solve", "shuttle.txt", "--certificate", "./shuttle.txt"},
          QStringList{"solve", "shuttle.txt", "--certificate", "./c.json", "-o", "c.json"}}) {
        EXPECT_EQ(run(arguments), 2) << arguments.join(' ').toStdString();
        EXPECT_EQ(out, "");
    }
    EXPECT_FALSE(exists("c.json"));
}

} // namespace
} // namespace swy
