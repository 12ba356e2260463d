#include "engine/io/file.h"
#include "tests/support/window_fixture.h"
#include "ui/shell/language.h"
#include "ui/shell/wording.h"

#include <QSettings>
#include <QTextBrowser>

namespace swy::ui {
namespace {

using testing::HasSubstr;
using Help = test::WindowFixture;

TEST_F(Help, F1OpensThePageOfTheKindInSight) {
    press(Qt::Key_F1);
    EXPECT_THAT(find<QTextBrowser>().toPlainText().toStdString(), testing::StartsWith("Ten minutes"));
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    click(":/examples/sign-stencils.swy");
    press(Qt::Key_F1);
    EXPECT_THAT(find<QTextBrowser>().toPlainText().toStdString(), testing::StartsWith("Tool magazines"));
}

using Language = test::WindowFixture;

TEST_F(Language, GermanReachesEngineTextsAndNumbersButNoFile) {
    const QScopeGuard reset([] {
        QSettings().remove("language");
        QLocale::setDefault(QLocale::system());
    });
    QSettings().setValue("language", "de");
    QObject owner;
    installLanguage(&owner);
    click(":/examples/machining-centre.swy");
    EXPECT_EQ(Wording::of(session().kind().label), "Werkzeugmagazin");
    EXPECT_EQ(Wording::of(1234.5), "1.234,5");
    typeInto("size", "20,5");
    session().saveAs(folder.filePath("a.swy"));
    EXPECT_THAT(readBytes(folder.filePath("a.swy").toStdString()), HasSubstr("\"size\": 20.5"));
}

} // namespace
} // namespace swy::ui
