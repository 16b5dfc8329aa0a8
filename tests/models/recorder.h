#pragma once

#include <QtCore/QAbstractItemModel>

/// Notes each change that a model announces.
class Recorder : public QObject
{
public:
    explicit Recorder(const QAbstractItemModel *model)
    {
        using Model = QAbstractItemModel;
        const auto rows = [this](const char *verb) {
            return [this, verb](const QModelIndex &parent, int first, int last) {
                const QString place =
                    parent.isValid() ? " in " + parent.data().toString() : QString();
                note(QString("%1 %2-%3%4").arg(verb).arg(first).arg(last).arg(place));
            };
        };
        connect(model, &Model::rowsInserted, this, rows("insert"));
        connect(model, &Model::rowsRemoved, this, rows("remove"));
        connect(model, &Model::rowsMoved, this, rows("move"));
        connect(model, &Model::layoutChanged, this, [this] { note("layout"); });
        connect(model, &Model::modelReset, this, [this] { note("reset"); });
        connect(model, &Model::dataChanged, this,
                [this, model](const QModelIndex &first, const QModelIndex &last,
                              const QList<int> &roles) {
                    QString text = QString("change %1-%2").arg(first.row()).arg(last.row());
                    for (const int role : roles)
                        text += ' ' + model->roleNames().value(role);
                    note(text);
                });
    }

    void note(const QString &text) { m_notes.append(text); }
    QString take() { return std::exchange(m_notes, {}).join(", "); }

private:
    QStringList m_notes;
};

inline int roleOf(const QAbstractItemModel *model, const QByteArray &name)
{
    return model->roleNames().key(name, -1);
}

/// One role of each row.
inline QString column(const QAbstractItemModel *model, const QByteArray &role,
                      const QModelIndex &parent = {})
{
    QStringList values;
    for (int row = 0; row < model->rowCount(parent); ++row)
        values.append(model->index(row, 0, parent).data(roleOf(model, role)).toString());
    return values.join(' ');
}
