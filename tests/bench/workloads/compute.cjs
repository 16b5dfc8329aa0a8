// QJSEngine runs this text too, so it keeps to ES2016 and requires nothing.
// A workload is a function of its size. Only `run` is timed; `verify` then judges what it did.

exports.records = (size) => {
  const records = [];
  let seed = 1;
  for (let id = 0; id < size; id++) {
    seed = (seed * 16807) % 2147483647;
    records.push({ id, name: 'Product ' + id, price: (seed % 1000000) / 100 });
  }
  let json = '';
  return {
    run() {
      const sorted = records.slice().sort((a, b) => a.price - b.price);
      json = JSON.stringify(sorted.filter((record) => record.id % 2 === 0));
    },
    verify() {
      const kept = JSON.parse(json);
      json = '';
      return (
        kept.length === Math.ceil(size / 2) &&
        kept.every(({ id, price }, i) => id % 2 === 0 && (i === 0 || kept[i - 1].price <= price))
      );
    },
  };
};

function integratePi(steps) {
  const width = 1 / steps;
  let sum = 0;
  for (let i = 0; i < steps; i++) {
    const x = (i + 0.5) * width;
    sum += 4 / (1 + x * x);
  }
  return sum * width;
}

exports.numeric = (size) => {
  let pi = 0;
  return {
    run() {
      pi = integratePi(size);
    },
    verify: () => Math.abs(pi - Math.PI) < 1e-9,
  };
};
