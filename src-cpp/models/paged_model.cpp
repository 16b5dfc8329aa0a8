#include "paged_model.h"

#include "../bridge/bridge.h"

#include <QtCore/QScopeGuard>

namespace qtnode::detail {

void PagedModel::Page::truncate(size_t count)
{
    for (; rows.size() > count; rows.pop_back())
        model.release(rows.back());
}

void PagedModel::takeShape(const QVariantMap &description)
{
    MirroredModel::takeShape(description);
    m_count = std::max(0, description.value(QStringLiteral("count")).toInt());
    m_pageSize = std::max(1, description.value(QStringLiteral("pageSize")).toInt());
    m_pages.setMaxCost(std::max(1, description.value(QStringLiteral("cachedPages")).toInt()));
}

QModelIndex PagedModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column) : QModelIndex();
}

QVariant PagedModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= m_count)
        return {};
    const int cell = shape().cellFor(index.column(), role);
    if (cell < 0 && role != shape().loadingRole)
        return {};
    const Page *page = pageAt(index.row() / m_pageSize);
    if (role == shape().loadingRole)
        return !page || page->state != Page::State::Loaded;
    const size_t offset = index.row() % m_pageSize;
    return page && offset < page->rows.size() ? valueOf(page->rows[offset], cell) : QVariant();
}

void PagedModel::forEachRow(const RowVisitor &visit) const
{
    for (const int number : m_pages.keys()) {
        const std::vector<Cells> &rows = m_pages.object(number)->rows;
        for (size_t i = 0; i < rows.size(); ++i)
            visit(index(int(qint64(number) * m_pageSize + qint64(i)), 0), rows[i]);
    }
}

const PagedModel::Page *PagedModel::pageAt(int number) const
{
    Page *page = m_pages.object(number);
    Bridge &bridge = *binding().bridge;
    if ((page && page->state != Page::State::Outdated) || !bridge.isRunning())
        return page;

    // No slot may run inside data().
    bridge.beginCall();
    const auto end = qScopeGuard([&] { bridge.endCallQuietly(); });
    if (!page)
        m_pages.insert(number, page = new Page(*this));
    page->state = Page::State::Loading;
    try {
        Call call(binding().link, Op::FetchPage, number);
        Reader reader(bridge, call.run());
        reader.rethrow();
        if (reader.peek() != Tag::Undefined)
            readPage(reader);
    } catch (...) {
        reportCurrentError(bridge);
    }
    return m_pages.object(number);
}

int PagedModel::readPage(Reader &reader) const
{
    const int number = reader.word(Tag::Int);
    // A page that views have scrolled past since they asked for it is not worth a place.
    if (Page *page = m_pages.object(number)) {
        std::vector<Cells> rows(reader.count(Tag::List));
        for (Cells &row : rows) {
            reader.word(Tag::Int);
            reader.word(Tag::Int);
            row = readCells(reader);
        }
        page->truncate(0);
        page->rows = std::move(rows);
        page->state = Page::State::Loaded;
    }
    return number;
}

void PagedModel::apply(ModelTopic topic, Reader &reader)
{
    if (topic == ModelTopic::Page) {
        const qint64 start = qint64(readPage(reader)) * m_pageSize;
        return announce(start, start + m_pageSize);
    }
    const int first = std::max(0, reader.word(Tag::Int));
    const int second = std::max(first, reader.word(Tag::Int));
    if (topic == ModelTopic::Resize)
        return resize(first, second);
    outdate(first, second);
    announce(first, second);
}

void PagedModel::resize(int lowest, int count)
{
    if (lowest < m_count) {
        beginRemoveRows({}, lowest, m_count - 1);
        m_count = lowest;
        for (const int number : m_pages.keys())
            m_pages.object(number)->truncate(
                std::max<qint64>(0, lowest - qint64(number) * m_pageSize));
        endRemoveRows();
    }
    outdate(lowest, std::numeric_limits<int>::max());
    if (count > m_count) {
        beginInsertRows({}, m_count, count - 1);
        m_count = count;
        endInsertRows();
    }
}

void PagedModel::outdate(qint64 start, qint64 end)
{
    for (const int number : m_pages.keys()) {
        const qint64 first = qint64(number) * m_pageSize;
        if (first + m_pageSize <= start || first >= end)
            continue;
        // The adapter has given up on its answer, so views that wait for it must ask again.
        Page *page = m_pages.object(number);
        if (page && std::exchange(page->state, Page::State::Outdated) == Page::State::Loading)
            announce(first, first + m_pageSize);
    }
}

void PagedModel::announce(qint64 start, qint64 end)
{
    end = std::min<qint64>(end, m_count);
    if (start >= 0 && start < end)
        Q_EMIT dataChanged(index(int(start), 0), index(int(end) - 1, columnCount() - 1));
}

} // namespace qtnode::detail
