import QtQml
import Readmes.Exceljs

QtObject {
    id: root

    property string result
    readonly property Workbook written: Workbook {}
    readonly property Workbook read: Workbook {}

    function use(folder) {
        written.creator = "Me";
        const sheet = written.addWorksheet("Stock");
        sheet.addRow(["bolts", 40]);
        sheet.getCell("C1").value = 2;
        written.xlsx.writeFile(`${folder}/stock.xlsx`).then(() => root.read.xlsx.readFile(`${folder}/stock.xlsx`)).then(() => {
            const row = root.read.getWorksheet("Stock").getRow(1);
            root.result = [root.read.creator, sheet.rowCount, row.getCell(2).value, row.getCell(3).value].join();
        });
    }
}
