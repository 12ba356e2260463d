#include "ui/window/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace swy::ui {
namespace {

/// Has one context for all texts.
class Catalogue final : public QTranslator {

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

} // namespace swy::ui
