import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { bindingGroupsOf } from '../../src-ts/cli/binding-needs';
import { qtnode } from '../cli/qtnode';
import { scratchFolder } from '../setup/scratch-folder';

const test = suite('the set-up for bindings');

const groupsFor = (files: Record<string, string>): string[] =>
  bindingGroupsOf({ root: scratchFolder(files) });

test('only a project with bindings needs castxml', () => {
  const cases: [string, string[]][] = [
    ['qtnode_add_app(app ENTRY a.ts URI A QML Main.qml NAME "My WIDGETS (2)")', []],
    ['# qtnode_add_bindings(app QT Core)\n#[[\nqtnode_add_bindings(app QT Core)]]', []],
    ['qtnode_add_app(app NAME "A (b)" ENTRY a.ts\n  WIDGETS)', ['bindings']],
    ['  QTNODE_ADD_BINDINGS (app NAME plot HEADERS plot.h)', ['bindings']],
    ['qtnode_add_bindings(app QT Core Sql)', ['bindings', 'sqlite']],
  ];
  for (const [text, groups] of cases)
    assert.equal(groupsFor({ 'CMakeLists.txt': text }), groups, text);
  const call = 'qtnode_add_bindings(app QT Core)';
  assert.equal(groupsFor({ 'src/bind.cmake': call }), ['bindings']);
  assert.equal(groupsFor({ 'node_modules/other/CMakeLists.txt': call }), []);
});

test('the doctor and the set-up ask for it there', () => {
  const folder = scratchFolder({
    'CMakeLists.txt': 'project(A)\nqtnode_add_bindings(app QT Core)',
  });
  assert.match(qtnode(folder, ['doctor'], { PATH: folder }).stdout, /MISSING +castxml/);
  assert.match(qtnode(folder, ['setup'], { PATH: folder }).stderr, '(on Debian: castxml)');
  assert.not.match(qtnode(scratchFolder(), ['setup'], { PATH: folder }).stderr, 'castxml');
});

test.run();
