// Runs in plain Node: the class needs neither Qt nor a build.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Counter } from '../backend';

test('counts towards the goal', () => {
  const counter = new Counter();
  counter.goal = 2;
  counter.increment();
  assert.is(counter.message, '1 to go');
  counter.increment();
  assert.is(counter.message, 'Goal reached');
});

test('starts again after a reset', () => {
  const counter = new Counter();
  counter.increment();
  counter.reset();
  assert.is(counter.count, 0);
});

test.run();
