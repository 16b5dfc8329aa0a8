export * from 'exceljs';
