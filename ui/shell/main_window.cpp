#include "ui/shell/main_window.h"

#include "engine/io/archive.h"
#include "engine/io/file.h"
#include "ui/shell/disk_stamp.h"
#include "ui/shell/document_actions.h"
#include "ui/shell/document_page.h"
#include "ui/shell/language.h"
#include "ui/shell/manual.h"
#include "ui/shell/option_dialogs.h"
#include "ui/shell/reporting.h"
#include "ui/shell/session.h"
#include "ui/shell/start_page.h"
#include "ui/shell/tables/table_import.h"
#include "ui/shell/views/view.h"
#include "ui/shell/what_if/pages.h"
#include "ui/shell/wording.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileDialog>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace swy::ui {
namespace {

constexpr const char* geometryKey = "layout/window";

/// Unknown, or taken for a plan of another kind, as any table of two columns is.
bool isForeign(const Format* format, const Kind& kind) {
    return format == nullptr || (format->content == Format::Content::Plan &&
                                 std::none_of(kind.formats.begin(), kind.formats.end(),
                                              [format](const Format& own) { return &own == format; }));
}

/// Adds a table, a plan or a part to the page's document. False if the file is to open on its own.
bool offerToDocument(DocumentPage& page, const SourceFile& file, const Diagnostics& remarks,
                     const FileDialogs& dialogs) {
    Session& session = page.session();
    if (isTable(file) && isForeign(formatOf(file), session.kind())) {
        importTable(session, {file}, {}, remarks, page.window());
        return true;
    }
    if (holdsPlanOnly(file)) {
        session.importPlan(file);
        return true;
    }
    const std::optional<bool> adds =
        holdsPartOf(file, session.kind()) ? dialogs.askWhetherToAdd(QString::fromStdString(file.name), session) : false;
    if (adds == true) {
        session.importPart(file);
        page.currentView().canvas().fit();
        for (const Diagnostic& remark : remarks) {
            emit session.refused(Wording::of(remark.message));
        }
    }
    return adds != false;
}

/// A shortcut leaves the focus where it is, and so would miss what has been typed but not yet entered.
void enterTypedText() {
    if (const QPointer<QLineEdit> line = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        line && line->isModified()) {
        line->clearFocus();
        if (line && line->isVisible()) {
            line->setFocus();
        }
    }
}

} // namespace

MainWindow::MainWindow(const KindUis& kinds) : kinds_(kinds), tabs_(new QTabWidget), startPage_(new StartPage(kinds)) {
    resize(1340, 720);
    setAcceptDrops(true);
    tabs_->setDocumentMode(true);
    tabs_->setTabsClosable(true);
    tabs_->addTab(startPage_, QIcon(":/icons/switchyard.svg"), tr("Start"));
    for (const auto side : {QTabBar::LeftSide, QTabBar::RightSide}) {
        tabs_->tabBar()->setTabButton(0, side, nullptr);
    }
    setCentralWidget(tabs_);
    createMenus();
    connect(tabs_, &QTabWidget::currentChanged, this, &MainWindow::refresh);
    connect(tabs_, &QTabWidget::currentChanged, this, &MainWindow::fillDocumentMenus);
    connect(startPage_, &StartPage::newRequested, this, &MainWindow::createNew);
    connect(startPage_, &StartPage::generateRequested, this, &MainWindow::generate);
    connect(tabs_, &QTabWidget::tabCloseRequested, this, &MainWindow::closeTab);
    connect(startPage_, &StartPage::fileChosen, this, &MainWindow::openFile);
    connect(startPage_, &StartPage::exampleChosen, this, &MainWindow::openExample);
    connect(startPage_, &StartPage::recoveryChosen, this, &MainWindow::recover);
    connect(startPage_, &StartPage::browseRequested, this, &MainWindow::browse);
    connect(qApp, &QApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive && currentPage() != nullptr &&
            DiskStamp::isStale(currentPage()->session())) {
            showRefusal(tr("The file has been changed on disk. Open it again to see that version beside this one."));
        }
    });
    refresh();
}

MainWindow::~MainWindow() {
    // Pages that go with the window must not call back into what is left of it.
    tabs_->disconnect(this);
}

void MainWindow::restoreLayout() {
    restoreGeometry(QSettings().value(geometryKey).toByteArray());
}

void MainWindow::createFileMenu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QMenu* fresh = file->addMenu(QIcon(":/icons/add.svg"), tr("&New"));
    QMenu* generated = file->addMenu(tr("&Generate"));
    for (const KindUi& kindUi : kinds_) {
        const Kind& kind = *kindUi.kind;
        fresh->addAction(Wording::of(kind.label), this, [this, &kind] { createNew(kind); });
        generated->addAction(tr("%1…").arg(Wording::of(kind.label)), this, [this, &kind] { generate(kind); });
    }
    file->addAction(QIcon(":/icons/open.svg"), tr("&Open or import…"), QKeySequence::Open, this, &MainWindow::browse);
    file->addAction(tr("Import a &folder…"), this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Import a folder")); !folder.isEmpty()) {
            openFile(folder);
        }
    });
    documentActions_ << file->addAction(QIcon(":/icons/save.svg"), tr("&Save"), QKeySequence::Save, this, [this] {
        enterTypedText();
        dialogs_.save(currentPage()->session());
    });
    documentActions_ << file->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] {
        enterTypedText();
        dialogs_.saveAs(currentPage()->session());
    });
    file->addSeparator();
    QMenu* reports = file->addMenu(QIcon(":/icons/report.svg"), tr("&Report"));
    const std::vector<std::pair<QString, QString>> formats{{tr("&PDF…"), "pdf"},
                                                           {tr("&Web page (HTML)…"), "html"},
                                                           {tr("&Spreadsheet (XLSX)…"), "xlsx"},
                                                           {tr("&CSV files…"), {}}};
    for (const auto& format : formats) {
        reports->addAction(format.first, this,
                           [this, suffix = format.second] { dialogs_.exportReport(currentPage()->session(), suffix); });
    }
    reports->actions().front()->setShortcut(Qt::CTRL | Qt::Key_R);
    documentActions_ << reports->menuAction() << reports->actions();
    documentActions_ << file->addAction(tr("&Print the report…"), QKeySequence::Print, this, [this] {
        dialogs_.attempt([this] { previewReport(reportOn(currentPage()->session()), this); });
    });
    QMenu* exports = file->addMenu(tr("&Export"));
    connect(exports, &QMenu::aboutToShow, this, [this, exports] { fillExportMenu(exports); });
    documentActions_ << exports->menuAction();
    file->addSeparator();
    file->addAction(tr("&Close"), Qt::CTRL | Qt::Key_W, this, [this] { closeTab(tabs_->currentIndex()); });
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::createWhatIfMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&What if"));
    const auto compare = [this](Session& first, Session& second) {
        addStudy(createComparePage([this] { return sessions(); }, first, second));
    };
    menu->addAction(tr("&Duplicate as variant"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, this, [this, compare] {
        Session& original = currentPage()->session();
        OpenedDocument variant = original.opened();
        variant.document.name = tr("%1, variant").arg(original.title()).toStdString();
        variant.document.plans =
            original.shownPlan() != nullptr ? std::vector{*original.shownPlan()} : std::vector<Plan>{};
        openUnsaved(variant);
        DocumentPage* page = currentPage();
        compare(original, page->session());
        tabs_->setCurrentWidget(page);
    });
    menu->addAction(tr("&Compare…"), Qt::CTRL | Qt::Key_K, this, [this, compare] {
        Session& current = currentPage()->session();
        const std::vector<Session*> all = sessions();
        const auto other = std::find_if(all.begin(), all.end(), [&current](const Session* session) {
            return session != &current && &session->kind() == &current.kind();
        });
        compare(other != all.end() && current.document().plans.size() < 2 ? **other : current, current);
    });
    menu->addAction(tr("&Race methods…"), Qt::CTRL | Qt::SHIFT | Qt::Key_M, this,
                    [this] { addStudy(createRacePage(currentPage()->session())); });
    menu->addAction(tr("&Sweep a field…"), Qt::CTRL | Qt::Key_E, this,
                    [this] { addStudy(createSweepPage(currentPage()->session())); });
    documentActions_ << menu->menuAction() << menu->actions();
}

void MainWindow::addStudy(StudyPage* page) {
    connect(page, &StudyPage::refused, this, &MainWindow::showRefusal);
    connect(page, &StudyPage::documentMade, this, [this](const OpenedDocument& opened) { open(opened); });
    tabs_->setCurrentIndex(tabs_->addTab(page, page->windowTitle().replace("&", "&&")));
}

void MainWindow::openUnsaved(const OpenedDocument& opened) {
    open(opened);
    currentPage()->session().markUnsaved();
}

std::vector<Session*> MainWindow::sessions() const {
    std::vector<Session*> all;
    for (int index = 0; index < tabs_->count(); ++index) {
        if (const DocumentPage* page = pageAt(index)) {
            all.push_back(&page->session());
        }
    }
    return all;
}

bool MainWindow::mayClose(int index) {
    enterTypedText();
    if (const DocumentPage* page = pageAt(index)) {
        return dialogs_.confirmClose(page->session());
    }
    const auto* study = qobject_cast<StudyPage*>(tabs_->widget(index));
    return study != nullptr &&
           (!study->hasUnsavedResults() ||
            QMessageBox::question(
                this, tr("Close"),
                tr("The results of “%1” have not been exported. Discard them?").arg(study->windowTitle()),
                QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Discard);
}

void MainWindow::createMenus() {
    createFileMenu();
    editMenu_ = menuBar()->addMenu(tr("&Edit"));
    viewMenu_ = menuBar()->addMenu(tr("&View"));
    planMenu_ = menuBar()->addMenu(tr("&Plan"));
    createWhatIfMenu();
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Manual"), Qt::Key_F1, this, [this] {
        const QString page = tabs_->currentIndex() == 0 ? "tutorial" : "what-if";
        showManual(currentPage() != nullptr ? QString::fromStdString(currentPage()->session().kind().name) : page,
                   this);
    });
    addLanguageMenu(*help);
    documentActions_ << editMenu_->menuAction() << viewMenu_->menuAction() << planMenu_->menuAction();
    solveAction_ = addAction(QIcon(":/icons/solve.svg"), tr("&Solve"), Qt::Key_F5, this, [this] {
        enterTypedText();
        currentPage()->startSolve();
    });
    stopAction_ = addAction(QIcon(":/icons/stop.svg"), tr("S&top"), Qt::SHIFT | Qt::Key_F5, this,
                            [this] { currentPage()->session().stop(); });
}

void MainWindow::fillDocumentMenus() {
    for (QMenu* menu : {editMenu_, viewMenu_, planMenu_}) {
        menu->clear();
    }
    DocumentPage* page = currentPage();
    if (page == nullptr) {
        return;
    }
    const DocumentActions& actions = page->documentActions();
    editMenu_->addActions(actions.history());
    editMenu_->addSeparator();
    editMenu_->addActions(actions.clipboard());
    editMenu_->addSeparator();
    editMenu_->addAction(tr("&Find"), QKeySequence::Find, page, &DocumentPage::startSearch);
    const std::vector<ViewInfo>& views = page->session().kindUi().views;
    for (int index = 0; index < std::ssize(views); ++index) {
        viewMenu_->addAction(views[index].label, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), page,
                             [page, index] { page->showView(index); });
    }
    viewMenu_->addSeparator();
    QAction* split = viewMenu_->addAction(tr("&Two views side by side"), Qt::Key_F3, page, &DocumentPage::setSplit);
    split->setCheckable(true);
    split->setChecked(page->isSplit());
    planMenu_->addActions({solveAction_, stopAction_});
    planMenu_->addSeparator();
    planMenu_->addActions(actions.commands());
}

void MainWindow::fillExportMenu(QMenu* menu) {
    menu->clear();
    DocumentPage* page = currentPage();
    for (const QString suffix : {"png", "svg"}) {
        menu->addAction(tr("This view as %1…").arg(suffix.toUpper()), page, [this, page, suffix] {
            const ScenePointer scene = page->currentView().scene();
            dialogs_.exportPicture(page->session(), *scene, suffix);
        });
    }
    for (const Format& format : page->session().kind().formats) {
        if (format.write != nullptr) {
            menu->addAction(tr("%1…").arg(Wording::of(format.label)), page,
                            [this, page, &format] { dialogs_.exportAs(page->session(), format); });
        }
    }
}

void MainWindow::showRefusal(const QString& reason) {
    delete refusal_;
    auto* banner = new QLabel(reason, this);
    refusal_ = banner;
    banner->setObjectName("refusal");
    banner->setTextFormat(Qt::PlainText);
    banner->setWordWrap(true);
    banner->setAttribute(Qt::WA_TransparentForMouseEvents);
    banner->setStyleSheet("background: #7a1f17; color: white; border-radius: 6px; padding: 10px 14px;");
    banner->setFixedWidth(width() / 2);
    banner->adjustSize();
    banner->move(width() / 4, height() / 2);
    banner->show();
    QTimer::singleShot(std::chrono::seconds(6), banner, &QObject::deleteLater);
}

void MainWindow::open(const OpenedDocument& opened, const QString& path) {
    addSession(std::make_unique<Session>(opened, uiOf(kinds_, *opened.kind), path));
}

void MainWindow::createNew(const Kind& kind) {
    open(openNew(kind, kind.emptyScenario));
}

void MainWindow::generate(const Kind& kind) {
    if (const auto generated = askToGenerate(kind, this)) {
        open(*generated);
    }
}

DocumentPage* MainWindow::pageAt(int index) const {
    return qobject_cast<DocumentPage*>(tabs_->widget(index));
}

DocumentPage* MainWindow::currentPage() const {
    return pageAt(tabs_->currentIndex());
}

void MainWindow::browse() {
    for (const QString& path : dialogs_.chooseFilesToOpen(kinds_)) {
        openFile(path);
    }
}

void MainWindow::openFile(const QString& path) {
    for (int index = 1; index < tabs_->count(); ++index) {
        if (const QString known = pageAt(index) != nullptr ? pageAt(index)->session().path() : QString();
            !known.isEmpty() && QFileInfo(known) == QFileInfo(path) && !DiskStamp::isStale(pageAt(index)->session())) {
            tabs_->setCurrentIndex(index);
            return;
        }
    }
    dialogs_.attempt([&] {
        Diagnostics remarks;
        const std::vector<SourceFile> sources = readSources(pathFromUtf8(path.toStdString()), remarks);
        const SourceFile& file = sources.front();
        const Format* format = formatOf(file);
        if (currentPage() != nullptr && sources.size() == 1 &&
            offerToDocument(*currentPage(), file, remarks, dialogs_)) {
            return;
        }
        const bool asks = sources.size() == 1 && format != nullptr && format->asksForOptions;
        if (auto opened = asks ? askToImport(file, *format, this) : openFiles({pathFromUtf8(path.toStdString())})) {
            append(opened->diagnostics, asks ? remarks : Diagnostics{});
            open(*opened, opened->isImported ? QString() : path);
            startPage_->remember(path);
        }
    });
}

void MainWindow::openExample(const QString& resource) {
    QFile file(resource);
    file.open(QIODevice::ReadOnly);
    dialogs_.attempt([&] { open(openSources({{resource.toStdString(), file.readAll().toStdString()}})); });
}

void MainWindow::recover(const QString& path) {
    dialogs_.attempt([&] {
        openUnsaved(openFiles({pathFromUtf8(path.toStdString())}));
        QFile::remove(path);
    });
    startPage_->refreshFiles();
}

void MainWindow::addSession(std::unique_ptr<Session> session) {
    for (const auto signal : {&Session::documentChanged, &Session::solveStarted, &Session::solveFinished}) {
        connect(session.get(), signal, this, &MainWindow::refresh);
    }
    connect(session.get(), &Session::documentChanged, this, [this, changed = session.get()] {
        if (!changed->isModified() && !changed->path().isEmpty()) {
            startPage_->remember(changed->path());
        }
    });
    connect(session.get(), &Session::documentMade, this, &MainWindow::openUnsaved);
    connect(session.get(), &Session::refused, this, &MainWindow::showRefusal);
    connect(session.get(), &Session::scenarioChanged, this, [this] { delete refusal_; });
    tabs_->setCurrentIndex(tabs_->addTab(new DocumentPage(std::move(session)), {}));
    currentPage()->currentView().setFocus();
}

void MainWindow::closeTab(int index) {
    if (QWidget* page = tabs_->widget(index); mayClose(index)) {
        tabs_->removeTab(index);
        delete page;
    }
}

void MainWindow::refresh() {
    for (int index = 1; index < tabs_->count(); ++index) {
        if (pageAt(index) == nullptr) {
            continue;
        }
        const Session& session = pageAt(index)->session();
        tabs_->setTabText(index, session.title().replace("&", "&&") + (session.isModified() ? " *" : ""));
        tabs_->setTabIcon(index, session.isSolving() ? QIcon(":/icons/solve.svg") : QIcon());
    }
    const Session* session = currentPage() != nullptr ? &currentPage()->session() : nullptr;
    for (QAction* action : documentActions_) {
        action->setEnabled(session != nullptr);
    }
    solveAction_->setEnabled(session != nullptr && session->opened().problem && !session->isSolving());
    stopAction_->setEnabled(session != nullptr && session->isSolving());
    setWindowTitle(session != nullptr ? tr("%1 – Switchyard").arg(session->title()) : tr("Switchyard"));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    for (int index = 1; index < tabs_->count(); ++index) {
        tabs_->setCurrentIndex(index);
        if (!mayClose(index)) {
            event->ignore();
            return;
        }
    }
    QSettings().setValue(geometryKey, saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    for (const QUrl& url : event->mimeData()->urls()) {
        openFile(url.toLocalFile());
    }
}

} // namespace swy::ui
