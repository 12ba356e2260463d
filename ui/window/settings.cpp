#include "ui/window/settings.h"

#include "ui/window/language.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace swy::ui {
namespace {

constexpr const char* appearanceKey = "appearance";

class Settings {
    Q_DECLARE_TR_FUNCTIONS(Settings)
};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& link) {
    const bool isDark = window.lightness() < text.lightness();
    QPalette palette(text, window, window.lighter(150), window.darker(150), window.darker(125), text, Qt::white, base,
                     window);
    QColor faint = text;
    faint.setAlpha(isDark ? 150 : 128);
    palette.setColor(QPalette::PlaceholderText, faint);
    palette.setColor(QPalette::Highlight, isDark ? QColor(0x3D, 0x8F, 0xD1) : QColor(0x30, 0x8C, 0xC6));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::ToolTipText, text);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, isDark ? QColor(0x80, 0x84, 0x8A) : QColor(0xA0, 0xA0, 0xA0));
    }
    // Fusion embosses disabled text in this.
    palette.setColor(QPalette::Disabled, QPalette::Light, window);
    return palette;
}

/// A choice that is stored under `key`; the empty one leaves it to the system.
void addChoices(QMenu& menu, const char* key, std::vector<std::pair<QString, QString>> choices,
                const std::function<void()>& apply) {
    auto* group = new QActionGroup(&menu);
    choices.insert(choices.begin(), {{}, Settings::tr("As the system")});
    for (const auto& choice : choices) {
        QAction* action = menu.addAction(choice.second, &menu, [key, apply, value = choice.first] {
            QSettings().setValue(key, value);
            apply();
        });
        action->setObjectName(QString("%1 %2").arg(key, choice.first));
        group->addAction(action)->setCheckable(true);
        action->setChecked(QSettings().value(key).toString() == choice.first);
    }
}

} // namespace

void applyAppearance() {
    const QString chosen = QSettings().value(appearanceKey).toString();
    if (chosen == "dark") {
        QApplication::setPalette(
            paletteOf({0x35, 0x39, 0x3F}, {0x1E, 0x21, 0x25}, {0xE4, 0xE7, 0xEB}, {0x7C, 0xBA, 0xF0}));
    } else if (chosen == "light") {
        QApplication::setPalette(paletteOf({0xEF, 0xEF, 0xEF}, Qt::white, Qt::black, {0x0B, 0x5C, 0xAD}));
    } else if (QApplication::testAttribute(Qt::AA_SetPalette)) {
        QApplication::setPalette({});
    }
}

void fillSettingsMenu(QMenu& menu) {
    addChoices(
        *menu.addMenu(Settings::tr("&Language")), languageKey,
        {{"en", "English"}, {"de", "Deutsch (von einem Modell übersetzt)"}, {"fr", "Français (traduit par un modèle)"}},
        [&menu] {
            QMessageBox::information(menu.parentWidget(), Settings::tr("Switchyard"),
                                     Settings::tr("The language changes with the next start."));
        });
    addChoices(*menu.addMenu(Settings::tr("&Appearance")), appearanceKey,
               {{"light", Settings::tr("Light")}, {"dark", Settings::tr("Dark")}}, applyAppearance);
}

} // namespace swy::ui
