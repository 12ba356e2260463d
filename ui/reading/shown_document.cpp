#include "ui/reading/shown_document.h"

#include "ui/reading/wording.h"

#include <QFileInfo>

namespace swy::ui {

ShownDocument::ShownDocument(const OpenedDocument& opened, const Plan* plan)
    : ShownDocument(opened, plan, std::make_shared<Titles>(opened.document.scenario, opened.kind->scenarioFields), 0,
                    {}) {}

ShownDocument::ShownDocument(const OpenedDocument& opened, const Plan* plan, std::shared_ptr<const Titles> titles,
                             int step, QString path)
    : opened_(&opened), plan_(plan), titles_(std::move(titles)), step_(step), path_(std::move(path)) {}

QString ShownDocument::name() const {
    if (const std::string& given = opened_->document.name; !given.empty()) {
        return QString::fromStdString(given);
    }
    return path_.isEmpty() ? Wording::of(kind().label) : QFileInfo(path_).completeBaseName();
}

const Plan* defaultPlanOf(const Document& document) {
    if (const Plan* best = document.bestPlan()) {
        return best;
    }
    return document.plans.empty() ? nullptr : &document.plans.back();
}

} // namespace swy::ui
