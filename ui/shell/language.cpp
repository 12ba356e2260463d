#include "ui/shell/language.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QLibraryInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTranslator>

namespace swy::ui {
namespace {

constexpr const char* languageKey = "language";

/// Has one context for all texts.
class Catalogue final : public QTranslator {
    Q_DECLARE_TR_FUNCTIONS(Catalogue)

public:
    using QTranslator::QTranslator;

    QString translate(const char* /*context*/, const char* source, const char* /*comment*/, int count) const override {
        return QTranslator::translate("Switchyard", source, nullptr, count);
    }
};

} // namespace

void installLanguage(QObject* owner) {
    const QString chosen = QSettings().value(languageKey).toString();
    if (!chosen.isEmpty()) {
        QLocale::setDefault(QLocale(chosen));
    }
    const QString language = chosen.isEmpty() ? QLocale::system().uiLanguages().value(0).left(2) : chosen;
    auto* own = new Catalogue(owner);
    if (!own->load(":/translations/" + language + ".qm")) {
        return;
    }
    QCoreApplication::installTranslator(own);
    // The later one is asked first, and Qt's knows the contexts of its dialogs.
    auto* ofQt = new QTranslator(owner);
    if (ofQt->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(ofQt);
    }
}

void addLanguageMenu(QMenu& parent) {
    QMenu* menu = parent.addMenu(Catalogue::tr("&Language"));
    auto* group = new QActionGroup(menu);
    const std::vector<std::pair<QString, QString>> languages{{{}, Catalogue::tr("As the system")},
                                                             {"en", "English"},
                                                             {"de", "Deutsch (von einem Modell übersetzt)"},
                                                             {"fr", "Français (traduit par un modèle)"}};
    for (const auto& language : languages) {
        QAction* action = menu->addAction(language.second, menu, [menu, code = language.first] {
            QSettings().setValue(languageKey, code);
            QMessageBox::information(menu->parentWidget(), Catalogue::tr("Switchyard"),
                                     Catalogue::tr("The language changes with the next start."));
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(QSettings().value(languageKey).toString() == language.first);
    }
}

} // namespace swy::ui
