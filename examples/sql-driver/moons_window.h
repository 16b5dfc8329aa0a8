#pragma once

#include <QSqlDatabase>
#include <QWidget>

class QLabel;
class QSqlTableModel;
class QTableView;

/// Edits the table `moons` of any database. It is plain Qt.
class MoonsWindow : public QWidget
{
    Q_OBJECT

public:
    explicit MoonsWindow(const QSqlDatabase &database);

private:
    void setUpTable();
    void filter(const QString &text);
    void addMoon();
    void removeSelected();
    void save();
    void revert();
    void showSummary();

    QSqlTableModel *m_model;
    QTableView *m_view;
    QLabel *m_status;
};
