import { mock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import './installed-qtnode';
import { Stopwatch } from '../../examples/chronometer/stopwatch';

const test = suite('stopwatch in plain Node');

let now: number;
let watch: Stopwatch;

const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

function runFor(ms: number): void {
  watch.start();
  now += ms;
  watch.stop();
}

test.before.each(() => {
  now = 5000;
  mock.method(performance, 'now', () => now);
  watch = new Stopwatch();
});

test.after.each(() => {
  watch.dispose();
  mock.restoreAll();
});

test('shows the time as text and as angles', () => {
  runFor(7 * 60_000 + 30_000);
  assert.equal([watch.timeText, watch.secondAngle, watch.minuteAngle], ['07:30.00', 180, 90]);
  runFor(29_999);
  assert.is(watch.timeText, '07:59.99');
  runFor(112 * 60_000 + 1);
  assert.equal([watch.timeText, watch.secondAngle, watch.minuteAngle], ['120:00.00', 0, 0]);
});

test('does not count a pause', () => {
  runFor(1000);
  now += 9000;
  watch.stop();
  runFor(230);
  assert.is(watch.timeText, '00:01.23');
});

test('times each lap from the end of the one before', () => {
  watch.start();
  now += 10_000;
  watch.lap();
  now += 5000;
  watch.lap();
  assert.equal([watch.lapNumber, watch.lapText, watch.lapAngle], [2, '00:05.00', 90]);
});

test('takes laps only while running, and resets only while stopped', () => {
  watch.lap();
  assert.equal([watch.lapNumber, watch.canReset], [0, false]);

  watch.start();
  now += 1000;
  watch.lap();
  watch.reset();
  assert.equal([watch.timeText, watch.canReset], ['00:01.00', false]);

  watch.stop();
  assert.ok(watch.canReset);
  watch.reset();
  assert.equal([watch.timeText, watch.lapText, watch.canReset], ['00:00.00', '--:--.--', false]);
  assert.equal([watch.secondAngle, watch.minuteAngle, watch.lapAngle], [0, 0, 0]);
});

test('ticks on one timer, and only while running', async () => {
  const idle = timers();
  watch.start();
  watch.start();
  assert.is(timers(), idle + 1);
  watch.stop();
  assert.is(timers(), idle);
  watch.start();
  watch.dispose();
  assert.is(timers(), idle);

  watch.start();
  now += 2500;
  // Timers fire in the order that they fall due, however slow the machine.
  await sleep(50);
  assert.is(watch.timeText, '00:02.50');
});

test.run();
