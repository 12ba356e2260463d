#include "ui/editors/translation.h"

#include <QCoreApplication>
#include <QLocale>

namespace swy::ui {

QString translated(const Message& message) {
    std::vector<std::string> texts;
    for (const Message::Argument& argument : message.arguments) {
        if (const auto* text = std::get_if<std::string>(&argument)) {
            texts.push_back(*text);
        } else if (const auto* inner = std::get_if<Message>(&argument)) {
            texts.push_back(translated(*inner).toStdString());
        } else if (const auto* integer = std::get_if<std::int64_t>(&argument)) {
            texts.push_back(QLocale().toString(qint64{*integer}).toStdString());
        } else {
            texts.push_back(localNumber(std::get<double>(argument)).toStdString());
        }
    }
    const QString pattern = QCoreApplication::translate("engine", message.pattern.c_str());
    return QString::fromStdString(substitute(pattern.toStdString(), texts));
}

QString localNumber(double number) {
    return QLocale().toString(number, 'g', 13);
}

} // namespace swy::ui
