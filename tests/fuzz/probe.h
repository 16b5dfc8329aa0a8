#pragma once

#include <qtnode/qtnode.h>

#include <QtCore/QRect>
#include <QtCore/QUuid>

struct Sample
{
    Q_GADGET
    Q_PROPERTY(QString unit MEMBER unit)
    Q_PROPERTY(QPoint place MEMBER place)
    Q_PROPERTY(QList<Sample> parts MEMBER parts)

public:
    QString unit;
    QPoint place;
    QList<Sample> parts;

    bool operator==(const Sample &other) const { return unit == other.unit; }
    bool operator!=(const Sample &other) const { return !(*this == other); }
};

/// A host's object, with members that scripts may use and members that they may not.
class Probe : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int level MEMBER level NOTIFY levelChanged)
    Q_PROPERTY(Mode mode MEMBER mode)
    Q_PROPERTY(QRectF area MEMBER area)
    Q_PROPERTY(QUuid uuid MEMBER uuid)
    Q_PROPERTY(Sample sample MEMBER sample)
    Q_PROPERTY(QVariantMap settings MEMBER settings)
    Q_PROPERTY(int hidden MEMBER hidden SCRIPTABLE false)

public:
    enum class Mode : quint8 { Idle, Busy };
    Q_ENUM(Mode)

    Q_INVOKABLE QVariant echo(const QVariant &value) { return value; }
    Q_INVOKABLE QString nameOf(QObject *other) { return other ? other->objectName() : QString(); }
    Q_INVOKABLE QStringList join(const QStringList &words, const QUrl &url, qint64 number)
    {
        return words + QStringList{url.toString(), QString::number(number)};
    }
    /// No value can cross as its argument.
    Q_INVOKABLE int follow(int *pointer) { return *pointer; }

    int level = 0;
    Mode mode = Mode::Idle;
    QRectF area;
    QUuid uuid;
    Sample sample;
    QVariantMap settings;
    int hidden = 0;

Q_SIGNALS:
    void levelChanged(int level);

private Q_SLOTS:
    void secret() { hidden = 1; }
};
