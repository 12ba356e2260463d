#pragma once

#include "ui/document/kind_ui.h"
#include "ui/window/what_if/study_page.h"

#include <QPointer>

class QDoubleSpinBox;

namespace swy::ui {

/// It offers every plan of the sessions that `sessions` gives, and reads them again whenever it is shown. At first it
/// compares the plans that `first` and `second` show; if they are one session, that plan and another.
[[nodiscard]] StudyPage* createComparePage(std::function<std::vector<Session*>()> sessions, Session& first,
                                           Session& second);

// These work on the session's document as it is at each start.
[[nodiscard]] StudyPage* createRacePage(Session& session);
[[nodiscard]] StudyPage* createSweepPage(Session& session);

/// Follows a session for as long as that lives.
class FollowedDocument {
public:
    explicit FollowedDocument(Session& session);
    /// Throws InputError if the scenario has errors.
    [[nodiscard]] const OpenedDocument& current();

private:
    QPointer<Session> session_;
    OpenedDocument last_;
};

/// How long each solve of a study may take; it is labelled.
[[nodiscard]] QDoubleSpinBox* newSecondsBox();

} // namespace swy::ui
