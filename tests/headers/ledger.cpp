#include "ledger.h"

#include <QtCore/QPromise>

Ledger::~Ledger()
{
    qDeleteAll(m_entries);
}

void Ledger::append(Entry *entry)
{
    m_entries.append(entry);
    Q_EMIT appended(entry);
    Q_EMIT changed();
}

void Ledger::discard(Entry *entry)
{
    m_entries.removeAll(entry);
    delete entry;
}

void Ledger::clear()
{
    qDeleteAll(std::exchange(m_entries, {}));
}

QStringList Ledger::lines() const
{
    QStringList lines;
    for (const Entry *entry : m_entries)
        lines.append(format(*entry));
    return lines;
}

QFuture<int> Ledger::total() const
{
    QPromise<int> promise;
    promise.start();
    promise.addResult(count());
    promise.finish();
    return promise.future();
}
