import assert from 'node:assert/strict';
import { dispose, Qt } from 'qtnode';
import { Plotter, PlotSettings } from 'qtnode/plotter';
import { Formula } from '../../../examples/plotter/formula';
import { TracingPlotter } from '../../../examples/plotter/tracing-plotter';

export function settingsAreCopied() {
  const plotter = new Plotter();
  const settings = new PlotSettings(0, 4, 0, 50);
  plotter.setSettings(settings);
  settings.maxX = 8;
  plotter.settings().scroll(1, 1);
  assert.ok(plotter.settings().equals(new PlotSettings(0, 4, 0, 50)));
  assert.equal(settings.zoomed(2, { x: 0, y: 0 }).spanX(), 4);
  assert.deepEqual(settings.ticks(Qt.Horizontal), [0, 1, 2, 3, 4, 5, 6, 7, 8]);
  assert.deepEqual(new PlotSettings(0, NaN, 0, 1).ticks(Qt.Horizontal), []);
}

export function aSignalGivesSettingsThatLast() {
  const plotter = new Plotter();
  const seen = [];
  plotter.settingsChanged.connect((settings) => seen.push(settings));
  for (const maxX of [1, 2, 2, -1]) plotter.setSettings(new PlotSettings(0, maxX, 0, 1));
  assert.deepEqual(
    seen.map(({ maxX }) => maxX),
    [1, 2],
  );
}

export async function thePlotterOwnsItsCurves({ collect }) {
  const plotter = new Plotter();
  plotter.addCurve(new Formula('twice', 'red', (x) => 2 * x));
  plotter.addCurve(new Formula('half', 'red', (x) => x / 2));
  await collect();
  const [kept, taken] = [plotter.curve(0), plotter.takeCurve(1)];
  assert.equal(kept.valueAt(4), 8);
  assert.throws(() => new Plotter().addCurve(kept), /own/);
  dispose(plotter);
  await collect();
  assert.throws(() => kept.name, /deleted/);
  assert.equal(taken.name, 'half');
}

export function mistakesThrow() {
  const plotter = new Plotter();
  assert.throws(() => plotter.curve(0), { name: 'RangeError', message: /there is no such curve/ });
  assert.throws(() => plotter.takeCurve(-1), RangeError);
  assert.throws(() => plotter.addCurve(null), TypeError);
}

export function anOverrideCallsTheProtectedOriginal() {
  assert.equal(new TracingPlotter().tickLabel(Qt.Horizontal, 2.5), '2.5 s');
}
