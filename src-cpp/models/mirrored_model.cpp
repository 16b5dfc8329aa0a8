#include "../bridge/bridge.h"
#include "../wrappers/frontend.h"
#include "paged_model.h"
#include "row_model.h"

#include <QtCore/QScopeGuard>
#include <QtCore/QScopedValueRollback>

namespace qtnode::detail {
namespace {

/// A cell that holds objects stays encoded, so that its wrappers are made only when it is read.
const Packet *packetIn(const QVariant &cell)
{
    return cell.metaType() == QMetaType::fromType<Packet>()
               ? static_cast<const Packet *>(cell.constData())
               : nullptr;
}

/// Reading anything more could run a script, in the middle of a change to the rows.
QVariant readPlain(Reader &reader)
{
    if (reader.peek() == Tag::Choice)
        reader.word(Tag::Choice);
    const Tag tag = reader.peek();
    if (tag == Tag::String)
        return reader.text();
    if (tag == Tag::Double)
        return reader.number();
    if (tag == Tag::Int)
        return reader.word(tag);
    const bool isEnum =
        tag == Tag::Named && (reader.bridge().types.valueInfo(reader.peekWord()).metaType.flags() &
                              QMetaType::IsEnumeration);
    if (!isEnum && (tag < Tag::Undefined || tag >= Tag::List))
        throw Error(QStringLiteral("a model's plain cell holds more than a plain value"));
    return read<QVariant>(reader);
}

} // namespace

/// Has an id of its own, so that a new model for the same object gets none of the old one's log.
class MirroredModel::Inbox final : public Receiver
{
public:
    explicit Inbox(MirroredModel &model) : m_model(model) {}

    void answer(int topic, Reader &reader, Writer & /*writer*/) override
    {
        m_model.fill(ModelTopic(topic), reader);
    }

    void receive(int topic, Reader &reader) override
    {
        m_model.replay(ModelTopic(topic), reader.takePacket());
    }

private:
    MirroredModel &m_model;
};

std::unique_ptr<QObject> MirroredModel::create(const Handle &instance)
{
    std::unique_ptr<MirroredModel> model;
    if (ModelKey(instance->classKey) == ModelKey::Pages)
        model = std::make_unique<PagedModel>();
    else
        model = std::make_unique<RowModel>();
    model->m_binding = Binding::create(model.get(), instance, Binding::Owner::Bridge);

    Call call(instance, Op::AttachModel, instance->classKey);
    const auto inbox = std::make_shared<Inbox>(*model);
    call.bridge().enlist(inbox);
    call.raw(model->m_inbox = inbox->id);
    model->m_binding->link = call.result<Handle>();
    model->m_isAttached = true;
    return model;
}

MirroredModel::~MirroredModel()
{
    if (!m_binding)
        return;
    if (m_inbox != 0)
        m_binding->bridge->dismiss(m_inbox);
    m_binding->unbind();
    m_binding->detach();
    m_binding->bridge->wrappers.collectSoon();
}

bool MirroredModel::event(QEvent *event)
{
    return (m_binding && m_binding->mustIgnore(*event)) || ItemModel::event(event);
}

void MirroredModel::connectNotify(const QMetaMethod & /*signal*/)
{
    if (m_binding)
        m_binding->wasConnected = true;
}

void MirroredModel::disconnectNotify(const QMetaMethod & /*signal*/)
{
    if (m_binding)
        m_binding->loseListener();
}

void MirroredModel::forEachPacket(const std::function<void(const Packet &)> &visit) const
{
    forEachRow([&](const QModelIndex &, const Cells &cells) {
        for (size_t i = 0; i < m_shape.cells.size(); ++i) {
            if (const Packet *packet = packetIn(cells[i]))
                visit(*packet);
        }
    });
}

void MirroredModel::announceCells(const std::function<bool(const Packet &)> &test)
{
    // A slot may change the rows, or let go of the model.
    const QSharedPointer<QObject> lease = m_binding->bridge->wrappers.lease(m_binding.get());
    QList<std::pair<QPersistentModelIndex, QList<int>>> changes;
    forEachRow([&](const QModelIndex &row, const Cells &cells) {
        QList<int> changed;
        for (size_t i = 0; i < m_shape.cells.size(); ++i) {
            if (const Packet *packet = packetIn(cells[i]); packet && test(*packet))
                changed.append(int(i));
        }
        if (!changed.isEmpty())
            changes.append({row, changed});
    });
    for (const auto &[row, changed] : std::as_const(changes)) {
        for (const Shape::Change &change : m_shape.changesOf(changed)) {
            if (row.isValid())
                Q_EMIT dataChanged(row.sibling(row.row(), change.firstColumn),
                                   row.sibling(row.row(), change.lastColumn), change.roles);
        }
    }
}

int MirroredModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() && !m_shape.isTree ? 0 : int(m_shape.columns.size());
}

QVariant MirroredModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole &&
        size_t(section) < m_shape.columns.size())
        return m_shape.columns[section].header;
    return ItemModel::headerData(section, orientation, role);
}

bool MirroredModel::edit(ModelEdit, const QModelIndex &, int, int,
                         const std::function<void(Writer &)> &)
{
    throw Error(QStringLiteral("TypeError"), QStringLiteral("Qt cannot edit a VirtualModel"));
}

void MirroredModel::fill(ModelTopic topic, Reader &reader)
{
    // Rows are laid out by the shape, and once views may look they change only through the log.
    if (m_isAttached || m_applying || (topic == ModelTopic::Shape) == m_hasShape)
        throw Error(QStringLiteral("a model has been sent an entry out of turn"));
    const QScopedValueRollback applying(m_applying, true);
    if (m_hasShape)
        return apply(topic, reader);
    takeShape(read<QVariantMap>(reader));
    m_hasShape = true;
}

void MirroredModel::replay(ModelTopic topic, Packet packet)
{
    m_waiting.emplace_back(topic, std::move(packet));
    if (m_applying)
        return;
    const std::shared_ptr<Bridge> bridge = m_binding->bridge;
    // Qt could not finish a change on a model that a slot has let go of.
    const QSharedPointer<QObject> lease = bridge->wrappers.lease(m_binding.get());
    const QScopedValueRollback applying(m_applying, true);
    while (!m_waiting.empty()) {
        auto [next, content] = std::move(m_waiting.front());
        m_waiting.pop_front();
        Reader reader(*bridge, std::move(content));
        const int before = count();
        apply(next, reader);
        if (count() != before)
            Q_EMIT countChanged();
    }
}

Cells MirroredModel::readCells(Reader &reader) const
{
    Cells cells = std::make_unique<QVariant[]>(m_shape.cells.size());
    for (size_t i = 0; i < m_shape.cells.size(); ++i) {
        if (!m_shape.cells[i].isolated) {
            cells[i] = readPlain(reader);
        } else if (Packet packet = reader.isolated(); !packet.mayHoldObjects()) {
            Reader part(reader.bridge(), std::move(packet));
            try {
                cells[i] = read<QVariant>(part);
            } catch (const Error &error) {
                // Only Qt can tell a wrong colour or URL, and the other rows must still arrive.
                part.bridge().post([bridge = &part.bridge(), error] { bridge->report(error); });
            }
        } else {
            reader.bridge().wrappers.hold(m_binding.get(), packet.handles);
            cells[i] = QVariant::fromValue(packet);
        }
    }
    return cells;
}

void MirroredModel::release(const Cells &cells) const
{
    for (size_t i = 0; i < m_shape.cells.size() && !m_binding->held.isEmpty(); ++i) {
        if (const Packet *packet = packetIn(cells[i]))
            m_binding->bridge->wrappers.drop(m_binding.get(), packet->handles);
    }
}

bool MirroredModel::isSame(const QVariant &a, const QVariant &b)
{
    if (a.metaType() != b.metaType())
        return false;
    // QVariant compares doubles loosely, and finds no NaN equal to another.
    if (a.typeId() == QMetaType::Double)
        return std::memcmp(a.constData(), b.constData(), sizeof(double)) == 0;
    const Packet *first = packetIn(a);
    const Packet *second = packetIn(b);
    if (!first)
        return a == b;
    const auto sameWord = [](Word x, Word y) { return x.a == y.a && x.b == y.b; };
    const auto sameObject = [](const Handle &x, const Handle &y) {
        return x == y || (x->objectId != 0 && x->objectId == y->objectId);
    };
    return std::equal(first->words.begin(), first->words.end(), second->words.begin(),
                      second->words.end(), sameWord) &&
           std::equal(first->handles.begin(), first->handles.end(), second->handles.begin(),
                      second->handles.end(), sameObject);
}

QVariant MirroredModel::resolve(const QVariant &cell) const
{
    const Packet *packet = packetIn(cell);
    if (!packet)
        return cell;
    // Making a wrapper is a call, and no slot may run inside data().
    Bridge &bridge = *m_binding->bridge;
    bridge.beginCall();
    const auto end = qScopeGuard([&] { bridge.endCallQuietly(); });
    try {
        // What is read may keep one of the handles.
        const auto isKept = [](const Handle &handle) { return handle->objectId == 0; };
        if (std::any_of(packet->handles.begin(), packet->handles.end(), isKept))
            bridge.wrappers.strengthen(m_binding.get());
        Reader reader(bridge, *packet);
        reader.isFromMirror = reader.nullsDeleted = true;
        reader.qmlEngine = Frontend::instance() ? Frontend::instance()->engineFor(this) : nullptr;
        // The row holds the wrapper.
        if (reader.peek() == Tag::Instance)
            return QVariant::fromValue(reader.instance().data());
        const bool isHostObject = reader.peek() == Tag::Host;
        QVariant value = read<QVariant>(reader);
        // To C++, the cell of an object that has been deleted is empty.
        return isHostObject && !reader.qmlEngine && value.isNull() ? QVariant() : value;
    } catch (...) {
        if (bridge.isRunning())
            reportCurrentError(bridge);
        return {};
    }
}

} // namespace qtnode::detail
