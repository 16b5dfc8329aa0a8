#pragma once

// C++ with Qt, whose ownership its rules describe.

#include "shapes.h"

#include <QtCore/QDateTime>
#include <QtCore/QFuture>
#include <QtCore/QObject>
#include <QtCore/QSharedPointer>
#include <QtCore/QSize>
#include <QtGui/QColor>

class Style
{
    Q_GADGET
    Q_PROPERTY(int width READ width WRITE setWidth)
    Q_PROPERTY(QString title MEMBER m_title)

public:
    int width() const { return m_width; }
    void setWidth(int width) { m_width = width; }
    bool operator==(const Style &other) const { return m_width == other.m_width; }
    bool operator!=(const Style &other) const { return !(*this == other); }

private:
    int m_width = 1;
    QString m_title;
};

struct Entry
{
    explicit Entry(QString text) : text(std::move(text)) {}
    QString text;
};

class Ledger : public QObject
{
    Q_OBJECT
    Q_PROPERTY(Style style MEMBER m_style NOTIFY changed)
    Q_PROPERTY(int count READ count NOTIFY changed)

public:
    enum Option { Sorted = 1, Locked = 2 };
    Q_DECLARE_FLAGS(Options, Option)

    explicit Ledger(QObject *parent = nullptr) : QObject(parent) {}
    ~Ledger() override;
    Q_DISABLE_COPY_MOVE(Ledger)

    int count() const { return int(m_entries.size()); }
    void append(Entry *entry);
    Entry *entry(int index) const { return m_entries[index]; }
    Entry *detach(int index) { return m_entries.takeAt(index); }
    void discard(Entry *entry);
    void clear();
    virtual QString format(const Entry &entry) const { return entry.text; }
    QStringList lines() const;
    Options options(Options given = Sorted) const { return given; }
    QColor darker(const QColor &colour) const { return colour.darker(); }
    QSize grown(QSize size) const { return size + QSize(1, 1); }
    QDateTime nextDay(const QDateTime &time) const { return time.addDays(1); }
    double areaOf(const geo::Shape &shape) const { return shape.area(); }
    Style wider(Style style) const { return style.setWidth(style.width() + 1), style; }
    void setCover(const QSharedPointer<geo::Shape> &cover) { m_cover = cover; }
    QSharedPointer<geo::Shape> cover() const { return m_cover; }
    QFuture<int> total() const;
    void neverDefined();

Q_SIGNALS:
    void changed();
    void appended(Entry *entry);

private:
    QList<Entry *> m_entries;
    Style m_style;
    QSharedPointer<geo::Shape> m_cover;
};

/// It has no Q_OBJECT.
class Archive : public Ledger
{
public:
    using Ledger::Ledger;
    int year() const { return 1999; }
    static Archive *of(Ledger *parent) { return new Archive(parent); }
};
