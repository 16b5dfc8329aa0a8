#pragma once

#include <qtnode/qtnode.h>

#include <QtCore/QRect>
#include <QtCore/QThread>
#include <QtGui/QColor>

struct Reading
{
    Q_GADGET
    Q_PROPERTY(QString unit MEMBER unit)
    Q_PROPERTY(QPointF place MEMBER place)

public:
    QString unit;
    QPointF place;

    bool operator==(const Reading &other) const
    {
        return unit == other.unit && place == other.place;
    }
};

/// A class of the host's, with a member of each kind.
class Device : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int level MEMBER level NOTIFY levelChanged)
    Q_PROPERTY(QString serial MEMBER serial CONSTANT)
    Q_PROPERTY(qint64 big MEMBER big)
    Q_PROPERTY(Mode mode MEMBER mode)
    Q_PROPERTY(Options options READ options WRITE setOptions)
    Q_PROPERTY(Qt::Alignment alignment MEMBER alignment)
    Q_PROPERTY(QRect area MEMBER area)
    Q_PROPERTY(QSizeF size MEMBER size)
    Q_PROPERTY(QColor colour MEMBER colour)
    Q_PROPERTY(QUrl source MEMBER source)
    Q_PROPERTY(QList<Reading> readings MEMBER readings)
    Q_PROPERTY(QVariantMap settings MEMBER settings)
    Q_PROPERTY(QObject *partner MEMBER partner)
    Q_PROPERTY(QLocale locale MEMBER locale)

public:
    enum class Mode { Idle, Busy = 3 };
    Q_ENUM(Mode)
    enum Option { Fast = 1, Quiet = 2 };
    Q_DECLARE_FLAGS(Options, Option)
    Q_FLAG(Options)

    explicit Device(QString name = {}, QObject *parent = nullptr)
        : QObject(parent), serial(std::move(name))
    {
        ++alive;
    }
    ~Device() override { --alive; }

    Options options() const { return chosen; }
    void setOptions(Options options) { chosen = options; }

    Q_INVOKABLE QString describe(int value) { return QString("int %1").arg(value); }
    Q_INVOKABLE QString describe(double value) { return QString("double %1").arg(value); }
    Q_INVOKABLE QString describe(const QString &text, const QString &end = "!")
    {
        return text + end;
    }
    Q_INVOKABLE QString serialOf(Device *other) { return other ? other->serial : "none"; }
    Q_INVOKABLE QVariant echo(const QVariant &value) { return value; }
    Q_INVOKABLE QFuture<QString> measure() { return promise.future(); }
    Q_INVOKABLE std::optional<int> half(std::optional<int> value)
    {
        return value ? std::optional(*value / 2) : value;
    }
    Q_INVOKABLE bool isOnOwnThread() { return thread() == QThread::currentThread(); }

    static inline std::atomic<int> alive = 0;
    int level = 0;
    QString serial;
    qint64 big = 0;
    Mode mode = Mode::Idle;
    Options chosen;
    Qt::Alignment alignment;
    QRect area;
    QSizeF size;
    QColor colour;
    QUrl source;
    QList<Reading> readings;
    QVariantMap settings;
    QObject *partner = nullptr;
    QLocale locale;
    QPromise<QString> promise;

public Q_SLOTS:
    void raise(int by = 1) { Q_EMIT levelChanged(level += by); }
    void fail() { throw std::runtime_error("the device is broken"); }

Q_SIGNALS:
    void levelChanged(int level);
    void measured(const Reading &reading, Device *by, const QLocale &locale);

private Q_SLOTS:
    void secret() {}
};
