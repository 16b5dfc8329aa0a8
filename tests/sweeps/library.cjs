// Stands for a package that is loaded at run time, and so has no barriers.
let kept;
let hits = 0;

module.exports = {
  keep: (value) => void (kept = value),
  rename: (row) => void (row.name += '!'),
  renameLast: (rows) => void (rows.at(-1).name += '!'),
  renameKept: () => void (kept.name += '!'),
  renameKeptLater: () => void setTimeout(() => (kept.name += '!'), 1),
  lookUp: (cache) => ((cache.hits = ++hits), 'found'),
  unique: () => ++hits,
};
