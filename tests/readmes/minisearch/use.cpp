#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString & /*place*/)
{
    MiniSearch index({{"title"}, std::nullopt, QStringList{"title"}});
    int id = 0;
    for (const char *title : {"Winter garden", "Garden paths", "Harbour lights"})
        index.add(QVariantMap{{"id", id++}, {"title", title}});
    SearchOptions fuzzy;
    fuzzy.fuzzy = 0.2;
    QStringList titles;
    for (const QVariantMap &hit : index.search("gardn", fuzzy))
        titles << hit["title"].toString();
    return titles.join(',');
}
