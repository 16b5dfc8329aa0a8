#pragma once

#include <QtCore/QAbstractListModel>

#include <vector>

// The bodies are out of line, so that no benchmark loop can inline them.

/// `Subject` as a Qt programmer would write it.
class HandWrittenSubject : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int value READ value WRITE setValue NOTIFY valueChanged)

public:
    int value() const;
    void setValue(int value);

public Q_SLOTS:
    int add(int a, int b);
    void burst(int count);

Q_SIGNALS:
    void valueChanged();
    void ticked(int index);

private:
    int m_value = 1;
};

/// A row as a parser or a database driver holds it, before a model has its own copy.
struct SourceProduct
{
    int id;
    std::string name;
    double price;
};

class HandWrittenModel : public QAbstractListModel
{
public:
    void load(const std::vector<SourceProduct> &source);

    int rowCount(const QModelIndex &parent) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

private:
    enum Role { Id = Qt::UserRole, Name, Price };

    struct Product
    {
        int id;
        QString name;
        double price;
    };

    std::vector<Product> m_products;
};
