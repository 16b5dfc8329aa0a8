#include "moons_window.h"
#include "moons_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>
#include <QTableView>

namespace {

const char *const look = R"(
    MoonsWindow { background: #f3f5f9; }
    QWidget { color: #1f2937; }
    QLabel { color: #5b6678; }
    QLineEdit#filter, QPushButton, QTableView {
        border: 1px solid #d3d9e4; border-radius: 6px; background: white; }
    QLineEdit#filter { padding: 6px 8px; }
    QPushButton { padding: 7px 16px; }
    QLineEdit#filter:focus, QPushButton:focus, QPushButton:hover { border-color: #2f6fed; }
    QPushButton#Save { color: white; background: #2f6fed; border-color: #2f6fed; }
    QTableView { padding: 0 10px; alternate-background-color: #f8f9fc; outline: none;
        selection-background-color: #dce7fd; selection-color: #1f2937; }
    QTableView::item:selected { background: #dce7fd; }
    QHeaderView { background: transparent; }
    QHeaderView::section { padding: 8px 2px; border: none; border-bottom: 1px solid #d3d9e4;
        background: transparent; color: #5b6678; }
)";

} // namespace

MoonsWindow::MoonsWindow(const QSqlDatabase &database)
    : m_model(new MoonsModel(this, database)), m_view(new QTableView), m_status(new QLabel)
{
    setUpTable();

    auto *search = new QLineEdit;
    search->setObjectName("filter");
    search->setPlaceholderText("Filter by moon or planet");
    connect(search, &QLineEdit::textChanged, this, &MoonsWindow::filter);

    auto *tools = new QHBoxLayout;
    tools->addWidget(search);
    const auto addButton = [&](const QString &text, void (MoonsWindow::*slot)()) {
        auto *button = new QPushButton(text);
        button->setObjectName(text);
        connect(button, &QPushButton::clicked, this, slot);
        tools->addWidget(button);
    };
    addButton("Add", &MoonsWindow::addMoon);
    addButton("Remove", &MoonsWindow::removeSelected);
    addButton("Revert", &MoonsWindow::revert);
    addButton("Save", &MoonsWindow::save);

    auto *footer = new QHBoxLayout;
    m_status->setObjectName("status");
    footer->addWidget(m_status, 1);
    footer->addWidget(new QLabel("Driver: " + database.driverName()));

    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(16, 16, 16, 12);
    column->setSpacing(10);
    column->addLayout(tools);
    column->addWidget(m_view);
    column->addLayout(footer);

    setWindowTitle("Moons");
    setStyleSheet(look);
    resize(720, 470);
    showSummary();
}

void MoonsWindow::setUpTable()
{
    m_model->setTable("moons");
    m_model->setEditStrategy(QSqlTableModel::OnManualSubmit);
    m_model->select();
    int column = MoonsModel::Name;
    for (const char *title : {"Moon", "Planet", "Radius (km)", "Orbit (days)", "Discovered"})
        m_model->setHeaderData(column++, Qt::Horizontal, title);

    m_view->setModel(m_model);
    m_view->hideColumn(MoonsModel::Id);
    m_view->setShowGrid(false);
    m_view->setAlternatingRowColors(true);
    m_view->setSelectionBehavior(QTableView::SelectRows);
    m_view->verticalHeader()->hide();
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setSortIndicator(MoonsModel::Radius, Qt::DescendingOrder);
    m_view->setSortingEnabled(true);
    // The style's own arrow would cover a title that is aligned to the right.
    m_view->horizontalHeader()->setSortIndicatorShown(false);
}

void MoonsWindow::filter(const QString &text)
{
    // A filter has no placeholders, so the driver quotes the text.
    QSqlField pattern({}, QMetaType::fromType<QString>());
    pattern.setValue(QString('%' + text + '%'));
    const QString quoted = m_model->database().driver()->formatValue(pattern);
    m_model->setFilter(QString("name LIKE %1 OR planet LIKE %1").arg(quoted));
}

void MoonsWindow::addMoon()
{
    const int row = m_model->rowCount();
    m_model->insertRow(row);
    m_view->setCurrentIndex(m_model->index(row, MoonsModel::Name));
    m_view->edit(m_view->currentIndex());
}

void MoonsWindow::removeSelected()
{
    QModelIndexList rows = m_view->selectionModel()->selectedRows();
    // From the last, since a row that was never saved goes at once.
    std::sort(rows.rbegin(), rows.rend());
    for (const QModelIndex &index : std::as_const(rows))
        m_model->removeRow(index.row());
}

void MoonsWindow::save()
{
    QSqlDatabase database = m_model->database();
    database.transaction();
    if (m_model->submitAll() && database.commit())
        return showSummary();
    const QSqlError error =
        m_model->lastError().isValid() ? m_model->lastError() : database.lastError();
    database.rollback();
    // The model takes the rows before the one that failed for saved.
    m_model->select();
    m_status->setText("Nothing was saved: " + error.databaseText());
}

void MoonsWindow::revert()
{
    m_model->revertAll();
    showSummary();
}

void MoonsWindow::showSummary()
{
    constexpr int large = 1000;
    QSqlQuery query(m_model->database());
    query.prepare("SELECT count(*), total(radius > :radius) FROM moons");
    query.bindValue(":radius", large);
    if (!query.exec() || !query.next())
        return m_status->setText(query.lastError().text());
    m_status->setText(QString("%1 moons, %2 with a radius above %3 km")
                          .arg(query.value(0).toInt())
                          .arg(query.value(1).toInt())
                          .arg(large));
}
