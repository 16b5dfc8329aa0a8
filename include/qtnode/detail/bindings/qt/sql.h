#pragma once

// What src-ts/bindings/rules/sql.ts names. core.h explains the extras.

#include <qtnode/detail/bindings/qt/core.h>

#include <QtCore/QDateTime>
#include <QtCore/QUuid>
#include <QtSql/QSqlDriver>
#include <QtSql/QSqlError>
#include <QtSql/QSqlResult>

namespace qtnode::detail::bound::rules {

/// More than any database allows. Qt makes room for every position up to the one that is bound.
inline constexpr int maxPlaceholders = 1 << 20;

inline QSqlError scriptFailure()
{
    return {QStringLiteral("The driver's script has failed, or its runtime has ended"),
            {},
            QSqlError::ConnectionError};
}

/// Stands in for the result that a script's driver has failed to make. Qt never checks for null.
class FailedResult final : public QSqlResult
{
public:
    explicit FailedResult(const QSqlDriver *driver) : QSqlResult(driver) { fail(); }

private:
    bool fail() { return setLastError(scriptFailure()), false; }

    bool prepare(const QString & /*query*/) override { return fail(); }
    bool exec() override { return fail(); }
    bool reset(const QString & /*query*/) override { return fail(); }
    bool fetch(int /*row*/) override { return false; }
    bool fetchFirst() override { return false; }
    bool fetchLast() override { return false; }
    QVariant data(int /*field*/) override { return {}; }
    bool isNull(int /*field*/) override { return true; }
    int size() override { return -1; }
    int numRowsAffected() override { return -1; }
};

/// Reads what is protected in any QSqlResult.
struct BoundValues : QSqlResult
{
    static QVariant at(const QSqlResult &result, int position)
    {
        return (result.*qConstOverload<int>(&BoundValues::boundValue))(position);
    }

    static QVariantList of(const QSqlResult &result)
    {
        QVariantList values((result.*&BoundValues::boundValueCount)());
        for (int position = 0; position < values.size(); ++position)
            values[position] = at(result, position);
        return values;
    }
};

/// A batch reads as many values from each list as the first one has.
inline bool haveOneLength(const QVariantList &lists)
{
    return std::all_of(lists.begin(), lists.end(), [&](const QVariant &list) {
        return list.toList().size() == lists.first().toList().size();
    });
}

} // namespace qtnode::detail::bound::rules

namespace qtnode::detail::bound::extras {

struct QSqlResultExtras
{
    /// Qt's drivers bind NULL for a null QString and its kin, which a script sees as empty.
    static bool isBoundValueNull(const QSqlResult &self, int position)
    {
        const QVariant value = rules::BoundValues::at(self, position);
        switch (value.typeId()) {
        case QMetaType::QString:
            return value.isNull() || value.toString().isNull();
        case QMetaType::QByteArray:
            return value.isNull() || value.toByteArray().isNull();
        case QMetaType::QDate:
        case QMetaType::QDateTime:
            return !value.toDateTime().isValid();
        case QMetaType::QTime:
            return !value.toTime().isValid();
        case QMetaType::QUuid:
            return value.toUuid().isNull();
        default:
            return value.isNull();
        }
    }
};

} // namespace qtnode::detail::bound::extras
