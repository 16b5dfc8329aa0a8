import initSqlJs from 'sql.js';

export async function use() {
  const db = new (await initSqlJs()).Database();
  db.run("CREATE TABLE stock (count int, name text); INSERT INTO stock VALUES (40, 'bolts');");
  const query = db.prepare('SELECT * FROM stock WHERE count = :count');
  const row = query.getAsObject({ ':count': 40 });
  query.free();
  return `${row.name} ${db.exec('SELECT * FROM stock')[0].columns}`;
}
