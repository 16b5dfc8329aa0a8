import ExcelJS from 'exceljs';

export async function use(folder) {
  const [written, read] = [new ExcelJS.Workbook(), new ExcelJS.Workbook()];
  written.creator = 'Me';
  const sheet = written.addWorksheet('Stock');
  sheet.addRow(['bolts', 40]);
  sheet.getCell('C1').value = 2;
  await written.xlsx.writeFile(`${folder}/stock.xlsx`);
  await read.xlsx.readFile(`${folder}/stock.xlsx`);
  const row = read.getWorksheet('Stock').getRow(1);
  return [read.creator, sheet.rowCount, row.getCell(2).value, row.getCell(3).value].join();
}
