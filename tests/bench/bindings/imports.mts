export async function imports() {
  const start = process.hrtime.bigint();
  const [, , { QWidget }] = [
    await import('qtnode/core'),
    await import('qtnode/gui'),
    await import('qtnode/widgets'),
  ];
  const time = Number(process.hrtime.bigint() - start);
  if (QWidget.name !== 'QWidget') throw new Error('no QWidget');
  return time;
}
