import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { outputOf } from '../../src-ts/setup/run';
import { matchingSuites, suitesIn } from '../../src-ts/tasks/suites';
import { scratchFolder } from './scratch-folder';

const folder = scratchFolder({
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
    project(Suites NONE)
    enable_testing()
    add_test(NAME hot_reload COMMAND unbuilt)
    set_tests_properties(hot_reload PROPERTIES LABELS "builds:hot;threaded;builds:plain")
    add_test(NAME hot-reload/compatibility COMMAND unbuilt)
    add_test(NAME models COMMAND unbuilt)`,
});
outputOf(['cmake', '-G', 'Ninja', '-S', folder, '-B', join(folder, 'build')]);
const suites = suitesIn(join(folder, 'build'));

test('a word chooses the suites that contain it, with the targets that they need', () => {
  assert.equal(matchingSuites(suites, ['hot-reload']), [
    { name: 'hot_reload', targets: ['hot', 'plain'] },
    { name: 'hot-reload/compatibility', targets: [] },
  ]);
  assert.is(matchingSuites(suites, ['Model', 'compat']).length, 2);
});

test('a word that matches nothing is an error, which lists the suites', () => {
  assert.throws(() => matchingSuites(suites, ['models', 'm.d']), /"m\.d" .* hot_reload, models\./);
});

test.run();
