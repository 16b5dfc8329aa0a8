#pragma once

#include "../wrappers/binding.h"
#include "shape.h"

#include <qtnode/item_model.h>

#include <deque>

namespace qtnode::detail {

/// The cells of one row.
using Cells = std::unique_ptr<QVariant[]>;

/// What all models share: the link to TypeScript, the shape, and cells that may hold wrappers.
class MirroredModel : public ItemModel
{
public:
    /// Makes the model for a TypeScript one, and fills it.
    static std::unique_ptr<QObject> create(const Handle &instance);
    static MirroredModel &of(const ItemModel *model)
    {
        return *static_cast<MirroredModel *>(const_cast<ItemModel *>(model));
    }

    ~MirroredModel() override;

    Binding &binding() const { return *m_binding; }
    const Shape &shape() const { return m_shape; }

    QHash<int, QByteArray> roleNames() const override { return m_shape.roleNames; }
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// Asks TypeScript for an edit of `count` rows of `parent`, and returns whether it was made.
    /// `writeRest` writes the edit's own values. Throws.
    virtual bool edit(ModelEdit kind, const QModelIndex &parent, int row, int count,
                      const std::function<void(Writer &)> &writeRest);
    /// Writes some rows as an edit names them.
    virtual void writeRows(Writer &, const QModelIndex & /*parent*/, int /*row*/,
                           int /*count*/) const
    {
    }

    /// Visits the cells that hold objects.
    void forEachPacket(const std::function<void(const Packet &)> &visit) const;
    /// Emits dataChanged for those that pass the test.
    void announceCells(const std::function<bool(const Packet &)> &test);

    bool event(QEvent *event) override;

protected:
    MirroredModel() = default;

    void connectNotify(const QMetaMethod &signal) override;
    void disconnectNotify(const QMetaMethod &signal) override;

    using RowVisitor = std::function<void(const QModelIndex &, const Cells &)>;
    /// Visits the rows that the mirror has.
    virtual void forEachRow(const RowVisitor &visit) const = 0;

    /// Applies an entry of the log.
    virtual void apply(ModelTopic topic, Reader &reader) = 0;
    virtual void takeShape(const QVariantMap &description) { m_shape = Shape(description); }

    /// Reads a row's cells, which hold their wrappers until release() is called.
    Cells readCells(Reader &reader) const;
    void release(const Cells &cells) const;
    static bool isSame(const QVariant &a, const QVariant &b);

    QVariant valueOf(const Cells &cells, int cell) const
    {
        if (cell < 0)
            return {};
        return m_shape.cells[cell].isolated ? resolve(cells[cell]) : cells[cell];
    }

private:
    class Inbox;

    QVariant resolve(const QVariant &cell) const;
    /// Takes the shape and the first rows, which come while the model is being made.
    void fill(ModelTopic topic, Reader &reader);
    void replay(ModelTopic topic, Packet packet);

    std::shared_ptr<Binding> m_binding;
    Id m_inbox = 0;
    Shape m_shape;
    /// A slot may run an event loop between the two signals of a change. The next change waits.
    std::deque<std::pair<ModelTopic, Packet>> m_waiting;
    bool m_applying = false;
    bool m_hasShape = false;
    bool m_isAttached = false;
};

} // namespace qtnode::detail
