import MiniSearch from 'minisearch';

export async function use() {
  const index = new MiniSearch({ fields: ['title'], storeFields: ['title'] });
  index.addAll(
    ['Winter garden', 'Garden paths', 'Harbour lights'].map((title, id) => ({ id, title })),
  );
  return index
    .search('gardn', { fuzzy: 0.2 })
    .map((hit) => hit.title)
    .join();
}
