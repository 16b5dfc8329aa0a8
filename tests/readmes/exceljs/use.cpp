#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString &place)
{
    Workbook written;
    written.setCreator("Me");
    const qtnode::Object sheet = written.addWorksheet("Stock");
    sheet.call("addRow", QVariantList{"bolts", 40});
    sheet.call<qtnode::Object>("getCell", "C1").set("value", 2);
    awaited(written.xlsx().writeFile(place + "/stock.xlsx", std::nullopt));

    Workbook read;
    awaited(read.xlsx().readFile(place + "/stock.xlsx", std::nullopt));
    const auto row = read.getWorksheet("Stock")->call<qtnode::Object>("getRow", 1);
    const auto cell = [&](int column) {
        return row.call<qtnode::Object>("getCell", column).get<int>("value");
    };
    return QString("%1,%2,%3,%4")
        .arg(read.creator())
        .arg(sheet.get<int>("rowCount"))
        .arg(cell(2))
        .arg(cell(3));
}
