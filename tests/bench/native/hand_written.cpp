#include "hand_written.h"

int HandWrittenSubject::value() const
{
    return m_value;
}

void HandWrittenSubject::setValue(int value)
{
    if (value == m_value)
        return;
    m_value = value;
    Q_EMIT valueChanged();
}

int HandWrittenSubject::add(int a, int b)
{
    return a + b;
}

void HandWrittenSubject::burst(int count)
{
    for (int i = 0; i < count; ++i)
        Q_EMIT ticked(i);
}

void HandWrittenModel::load(const std::vector<SourceProduct> &source)
{
    beginResetModel();
    m_products = std::vector<Product>();
    m_products.reserve(source.size());
    for (const auto &[id, name, price] : source)
        m_products.push_back({id, QString::fromLatin1(name.data(), name.size()), price});
    endResetModel();
}

int HandWrittenModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_products.size());
}

QVariant HandWrittenModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || size_t(index.row()) >= m_products.size())
        return {};
    const Product &product = m_products[index.row()];
    switch (role) {
    case Id:
        return product.id;
    case Name:
        return product.name;
    case Price:
        return product.price;
    default:
        return {};
    }
}

QHash<int, QByteArray> HandWrittenModel::roleNames() const
{
    return {{Id, "id"}, {Name, "name"}, {Price, "price"}};
}
