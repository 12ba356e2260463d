#include "ui/shell/main_window.h"

#include "engine/io/file.h"
#include "ui/shell/document_page.h"
#include "ui/shell/session.h"
#include "ui/shell/start_page.h"
#include "ui/shell/wording.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace swy::ui {
namespace {

constexpr const char* geometryKey = "layout/window";

SourceFile read(const QString& path) {
    return readTextFile(pathFromUtf8(path.toStdString()));
}

} // namespace

MainWindow::MainWindow(const KindUis& kinds) : kinds_(kinds), tabs_(new QTabWidget), startPage_(new StartPage(kinds)) {
    resize(1320, 700);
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
    connect(tabs_, &QTabWidget::tabCloseRequested, this, &MainWindow::closeTab);
    connect(startPage_, &StartPage::fileChosen, this, &MainWindow::openFile);
    connect(startPage_, &StartPage::exampleChosen, this, &MainWindow::openExample);
    connect(startPage_, &StartPage::recoveryChosen, this, &MainWindow::recover);
    connect(startPage_, &StartPage::browseRequested, this, &MainWindow::browse);
    refresh();
}

MainWindow::~MainWindow() {
    // Pages that go with the window must not call back into what is left of it.
    tabs_->disconnect(this);
}

void MainWindow::restoreLayout() {
    restoreGeometry(QSettings().value(geometryKey).toByteArray());
}

void MainWindow::createMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(QIcon(":/icons/open.svg"), tr("&Open or import…"), QKeySequence::Open, this, &MainWindow::browse);
    documentActions_ << file->addAction(QIcon(":/icons/save.svg"), tr("&Save"), QKeySequence::Save, this,
                                        [this] { dialogs_.save(currentPage()->session()); });
    documentActions_ << file->addAction(tr("Save &as…"), QKeySequence::SaveAs, this,
                                        [this] { dialogs_.saveAs(currentPage()->session()); });
    QMenu* exports = file->addMenu(tr("&Export"));
    connect(exports, &QMenu::aboutToShow, this, [this, exports] { fillExportMenu(exports); });
    documentActions_ << exports->menuAction();
    file->addSeparator();
    documentActions_ << file->addAction(tr("&Close"), QKeySequence::Close, this,
                                        [this] { closeTab(tabs_->currentIndex()); });
    file->addAction(tr("&Quit"), QKeySequence::Quit, this, &QWidget::close);

    QMenu* plan = menuBar()->addMenu(tr("&Plan"));
    solveAction_ = plan->addAction(QIcon(":/icons/solve.svg"), tr("&Solve"), Qt::Key_F5, this,
                                   [this] { currentPage()->startSolve(); });
    stopAction_ = plan->addAction(QIcon(":/icons/stop.svg"), tr("S&top"), Qt::SHIFT | Qt::Key_F5, this,
                                  [this] { currentPage()->session().stop(); });
}

void MainWindow::fillExportMenu(QMenu* menu) {
    menu->clear();
    DocumentPage* page = currentPage();
    for (const Format& format : page->session().kind().formats) {
        menu->addAction(tr("%1…").arg(Wording::of(format.label)), page,
                        [this, page, &format] { dialogs_.exportAs(page->session(), format); });
    }
    menu->addAction(tr("Picture of this view…"), page,
                    [this, page] { dialogs_.exportPicture(page->session(), page->currentView()); });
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
        if (const QString& open = pageAt(index)->session().path();
            !open.isEmpty() && QFileInfo(open) == QFileInfo(path)) {
            tabs_->setCurrentIndex(index);
            return;
        }
    }
    dialogs_.attempt([&] {
        const SourceFile file = read(path);
        if (holdsPlanOnly(file) && currentPage() != nullptr) {
            currentPage()->session().importPlan(file);
            return;
        }
        const OpenedDocument opened = openSources({file});
        addSession(std::make_unique<Session>(opened, opened.isImported ? QString() : path));
        startPage_->remember(path);
    });
}

void MainWindow::openExample(const QString& resource) {
    QFile file(resource);
    file.open(QIODevice::ReadOnly);
    dialogs_.attempt([&] {
        addSession(std::make_unique<Session>(openSources({{resource.toStdString(), file.readAll().toStdString()}}),
                                             QString()));
    });
}

void MainWindow::recover(const QString& path) {
    dialogs_.attempt([&] {
        addSession(std::make_unique<Session>(openSources({read(path)}), QString()));
        currentPage()->session().noteChange();
        QFile::remove(path);
    });
    startPage_->refreshFiles();
}

void MainWindow::addSession(std::unique_ptr<Session> session) {
    for (const auto signal : {&Session::documentChanged, &Session::solveStarted, &Session::solveFinished}) {
        connect(session.get(), signal, this, &MainWindow::refresh);
    }
    connect(session.get(), &Session::documentChanged, this, [this, changed = session.get()] {
        if (!changed->isModified()) {
            startPage_->remember(changed->path());
        }
    });
    const KindUi& kindUi = uiOf(kinds_, session->kind());
    tabs_->setCurrentIndex(tabs_->addTab(new DocumentPage(std::move(session), kindUi), {}));
}

void MainWindow::closeTab(int index) {
    if (DocumentPage* page = pageAt(index); page != nullptr && dialogs_.confirmClose(page->session())) {
        tabs_->removeTab(index);
        delete page;
    }
}

void MainWindow::refresh() {
    for (int index = 1; index < tabs_->count(); ++index) {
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
        if (!dialogs_.confirmClose(pageAt(index)->session())) {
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
