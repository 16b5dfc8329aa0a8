#include "answer_types.h"

#include "scene.h"

namespace {

template <typename T>
void readAs(qtnode::Runtime &node, const QString &script)
{
    node.evaluate<T>(script);
}

using Scalars = std::tuple<bool, int, uint, qint64, float, QString, QByteArray, QDateTime, QUrl>;

} // namespace

const std::vector<AnswerType> &answerTypes()
{
    static const std::vector<AnswerType> types{
        {readAs<QVariant>, "[1, 'a', null, { b: [2n, new Date(0)] }, new Float64Array(2), probe]"},
        {readAs<QVariant>, "[new Item('a'), () => {}, Promise.resolve(1), new ListModel([1])]"},
        {readAs<Scalars>, "[true, 1, 2 ** 31, 2n, 0.5, 'a', Buffer.from('b'), new Date(0), "
                          "new URL('file:///c')]"},
        {readAs<QMap<QString, QList<std::optional<double>>>>, "({ a: [1, undefined] })"},
        {readAs<QList<double>>, "new Float64Array(3)"},
        {readAs<qtnode::Error>, "({ message: 'a', cause: { message: 'b' }, __proto__: Error() })"},
        {readAs<Sample>, "({ unit: 'V', place: { x: 1, y: 2 }, parts: [{ unit: '', place: { x: 0, "
                         "y: 0 }, parts: [] }] })"},
        {readAs<Probe::Mode>, "1"},
        {readAs<Probe *>, "probe"},
        {readAs<fuzz::Point>, "point(1)"},
        {readAs<fuzz::Chain>, "chain(chain())"},
        {readAs<QSharedPointer<fuzz::Item>>, "new Item('a')"},
        {readAs<QSharedPointer<qtnode::ItemModel>>, "new ListModel([1])"},
        {readAs<QFuture<int>>, "Promise.resolve(1)"},
        {readAs<std::function<void()>>, "() => {}"},
    };
    return types;
}
