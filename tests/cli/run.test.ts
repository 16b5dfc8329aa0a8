import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findProject, programOf } from '../../src-ts/cli/project';
import { scratchFolder } from '../setup/scratch-folder';
import { qtnode } from './qtnode';

const test = suite('qtnode run');

// Without Qt, so that it builds at once. It has no package.json either, as many Qt projects do not.
const root = scratchFolder({
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
project(Two LANGUAGES CXX)
add_subdirectory(tools)`,
  'tools/CMakeLists.txt': `add_executable(echo echo.cpp)
set_target_properties(echo PROPERTIES OUTPUT_NAME renamed)
add_executable(crash crash.cpp)`,
  'tools/echo.cpp': `#include <cstdio>
int main(int argc, char **argv) {
  for (int i = 1; i < argc; ++i) std::printf("[%s]", argv[i]);
  return CODE;
}`,
  'tools/crash.cpp': '#include <csignal>\nint main() { std::raise(SIGKILL); }',
});

test('passes on CXXFLAGS, the arguments and the exit code, from any folder of the project', () => {
  const args = ['run', '--target', 'echo', '--', 'a b', '--help', '$HOME'];
  const { status, stdout, stderr } = qtnode(join(root, 'tools'), args, { CXXFLAGS: '-DCODE=7' });
  assert.is(status, 7, stdout + stderr);
  assert.match(stdout, '[a b][--help][$HOME]');
});

test('reports a signal as a shell does', () => {
  const { status, stderr } = qtnode(root, ['run', '--target', 'crash']);
  assert.is(status, 137);
  assert.match(stderr, 'crash was ended by SIGKILL');
});

test('lists the programs when it cannot choose', () => {
  const project = findProject(root);
  assert.throws(() => programOf(project, 'build'), /--target: crash, echo/);
  assert.throws(() => programOf(project, 'build', 'eco'), /eco is not among .* crash, echo/);
});

test('runs nothing after a failed build', () => {
  const { status, stdout, stderr } = qtnode(root, ['run', '--target=echo', '-DCMAKE_CXX_FLAGS=']);
  assert.is(status, 1);
  assert.match(stderr, 'The build step failed');
  assert.not.match(stdout, 'Running');
});

test.run();
