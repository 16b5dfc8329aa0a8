#pragma once

#include "twins.h"

/// The properties of index.ts's Subject, as a Qt programmer would write them.
class Twin : public QObject
{
    Q_OBJECT
    Q_PROPERTY(bool flag MEMBER flag NOTIFY changed)
    Q_PROPERTY(int count MEMBER count NOTIFY changed)
    Q_PROPERTY(double ratio MEMBER ratio NOTIFY changed)
    Q_PROPERTY(qint64 big MEMBER big NOTIFY changed)
    Q_PROPERTY(QString text MEMBER text NOTIFY changed)
    Q_PROPERTY(QString side MEMBER side NOTIFY changed)
    Q_PROPERTY(twins::Level level MEMBER level NOTIFY changed)
    Q_PROPERTY(QDateTime when MEMBER when NOTIFY changed)
    Q_PROPERTY(QUrl link MEMBER link NOTIFY changed)
    Q_PROPERTY(QByteArray bytes MEMBER bytes NOTIFY changed)
    Q_PROPERTY(QColor tint MEMBER tint NOTIFY changed)
    Q_PROPERTY(QPointF origin MEMBER origin NOTIFY changed)
    Q_PROPERTY(QSizeF extent MEMBER extent NOTIFY changed)
    Q_PROPERTY(QRectF area MEMBER area NOTIFY changed)
    Q_PROPERTY(twins::Spot spot MEMBER spot NOTIFY changed)
    Q_PROPERTY(twins::Card card MEMBER card NOTIFY changed)
    Q_PROPERTY(QVariant maybe MEMBER maybe NOTIFY changed)
    Q_PROPERTY(QVariant anything MEMBER anything WRITE setAnything NOTIFY changed)
    Q_PROPERTY(QVariantMap scores MEMBER scores NOTIFY changed)
    Q_PROPERTY(QVariantMap numbered MEMBER numbered NOTIFY changed)
    Q_PROPERTY(QVariant either MEMBER either WRITE setEither NOTIFY changed)
    Q_PROPERTY(twins::Part *part MEMBER part NOTIFY changed)
    Q_PROPERTY(QList<bool> flags MEMBER flags NOTIFY changed)
    Q_PROPERTY(QList<int> ints MEMBER ints NOTIFY changed)
    Q_PROPERTY(QList<double> reals MEMBER reals NOTIFY changed)
    Q_PROPERTY(QList<double> samples MEMBER samples NOTIFY changed)
    Q_PROPERTY(QVariantList shorts MEMBER shorts NOTIFY changed)
    Q_PROPERTY(QVariantList eithers MEMBER eithers WRITE setEithers NOTIFY changed)
    Q_PROPERTY(QStringList names MEMBER names NOTIFY changed)
    Q_PROPERTY(QStringList sides MEMBER sides NOTIFY changed)
    Q_PROPERTY(QList<int> levels MEMBER levels NOTIFY changed)
    Q_PROPERTY(QList<int> ranks MEMBER ranks NOTIFY changed)
    Q_PROPERTY(QList<QDateTime> dates MEMBER dates NOTIFY changed)
    Q_PROPERTY(QList<QUrl> links MEMBER links NOTIFY changed)
    Q_PROPERTY(QVariantList tints MEMBER tints NOTIFY changed)
    Q_PROPERTY(QVariantList maybes MEMBER maybes NOTIFY changed)
    Q_PROPERTY(QVariantList anythings MEMBER anythings WRITE setAnythings NOTIFY changed)
    Q_PROPERTY(QVariantList spots MEMBER spots NOTIFY changed)
    Q_PROPERTY(QVariantList cards MEMBER cards NOTIFY changed)
    Q_PROPERTY(QVariantList grid MEMBER grid NOTIFY changed)
    Q_PROPERTY(QStringList labels MEMBER labels NOTIFY changed)
    Q_PROPERTY(QQmlListProperty<twins::Part> parts READ partList)
    Q_PROPERTY(QQmlListProperty<twins::Part> spares READ spareList)

public:
    QQmlListProperty<twins::Part> partList() { return {this, &parts}; }
    QQmlListProperty<twins::Part> spareList() { return {this, &spares}; }
    // moc's own setters would take `false` and 0 for the same value.
    void setAnything(const QVariant &value) { anything = value; }
    void setAnythings(const QVariantList &value) { anythings = value; }
    void setEither(const QVariant &value) { either = value; }
    void setEithers(const QVariantList &value) { eithers = value; }

    bool flag = false;
    int count = 0;
    double ratio = 0;
    qint64 big = 0;
    QString text;
    QString side = "left";
    twins::Level level = twins::Level::Low;
    QDateTime when;
    QUrl link;
    QByteArray bytes;
    QColor tint;
    QPointF origin;
    QSizeF extent;
    QRectF area;
    twins::Spot spot;
    twins::Card card;
    QVariant maybe;
    QVariant anything;
    QVariantMap scores;
    QVariantMap numbered;
    QVariant either = QString();
    twins::Part *part = nullptr;
    QList<bool> flags;
    QList<int> ints;
    QList<double> reals;
    QList<double> samples;
    QVariantList shorts;
    QVariantList eithers;
    QStringList names;
    QStringList sides;
    QList<int> levels;
    QList<int> ranks;
    QList<QDateTime> dates;
    QList<QUrl> links;
    QVariantList tints;
    QVariantList maybes;
    QVariantList anythings;
    QVariantList spots;
    QVariantList cards;
    QVariantList grid;
    QStringList labels;
    QList<twins::Part *> parts;
    QList<twins::Part *> spares;

Q_SIGNALS:
    void changed();
};
