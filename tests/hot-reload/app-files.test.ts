import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describeAppFiles, findAppFiles, findWidgetsAppFiles } from '../../src-ts/app-files/find';
import { lookAtApp } from '../../src-ts/dev/app-changes';
import { scratchFolder, writeFiles } from '../setup/scratch-folder';

const root = scratchFolder({
  'Main.qml': 'import "format.js" as Format\nWindow { Card {} Loader { source: "about.qml" } }',
  'about.qml': 'Item {}',
  'format.js': '.import "lib/digits.js" as Digits',
  'lib/digits.js': '',
  'parts/Card.qml': 'Item { color: Thème.accent }',
  'parts/Thème.qml': '// The colours.\npragma Singleton\nQtObject {}',
  'parts/Draft.qml': 'Item { {',
  'icons/new note.SVG': '',
  'icons/a;b.png': '',
  'backend/helper.js': '',
  'eslint.config.mjs': '',
  '.Main.qml.swp': '',
  'docs/screenshot.png': '',
  'tests/tst_card.qml': '',
  'node_modules/some/logo.png': '',
  'out/CMakeFiles/x': '',
  'out/App/Main.qml': '',
  'plugin/CMakeLists.txt': '',
  'plugin/Card.qml': '',
  'shipped/libexec/qtnode-node': '',
  'shipped/qml/Button.qml': '',
});

test('takes the QML that the window leads to, its scripts and all images', () => {
  assert.equal(findAppFiles(root, ['Main.qml']), {
    qml: ['Main.qml', 'about.qml', 'parts/Card.qml', 'parts/Thème.qml'],
    singletons: ['parts/Thème.qml'],
    resources: ['format.js', 'icons/new note.SVG', 'lib/digits.js', 'parts/Draft.qml'],
    code: [
      'Main.qml',
      'about.qml',
      'parts/Card.qml',
      'parts/Thème.qml',
      'format.js',
      'lib/digits.js',
    ],
    refused: ['icons/a;b.png'],
    folders: ['.', 'backend', 'icons', 'lib', 'parts'],
  });
});

test('for hot reload, QML that nothing names yet is a type too', () => {
  const { qml, resources } = findAppFiles(root);
  assert.ok(qml.includes('parts/Draft.qml'));
  assert.not(resources.includes('parts/Draft.qml'));
});

test('dev builds for what the QML needs, and not for what the program saves', () => {
  const main = 'Image { source: `icons/${name}.png`; onReady: r => r.saveToFile("shot.png") }';
  const folder = scratchFolder({ 'Main.qml': main, 'old.png': '', 'given.png': '' });
  const app = { folder, listing: join(folder, 'listing.txt') };
  const configure = () =>
    writeFiles(folder, {
      'listing.txt': `${describeAppFiles(findAppFiles(folder))}listed:given.png\n`,
    });
  function needsBuild(files) {
    writeFiles(folder, files);
    const { haveChanged } = lookAtApp(app);
    if (haveChanged) configure();
    return haveChanged;
  }
  configure();
  assert.equal(lookAtApp(app).spare, [join(folder, 'old.png')]);
  assert.not(needsBuild({ 'shot.png': '', 'logo.png': '', 'backend/more.ts': '' }));
  assert.ok(needsBuild({ 'Main.qml': `Image { source: "logo.png" }\n${main}` }));
  assert.ok(needsBuild({ 'icons/add.png': '' }));
  assert.ok(needsBuild({ 'parts/Theme.qml': 'QtObject {}' }));
  assert.ok(needsBuild({ 'parts/Theme.qml': 'pragma Singleton\nQtObject {}' }));
  rmSync(join(folder, 'old.png'));
  assert.ok(needsBuild({}));
  assert.not(needsBuild({}));
});

test('a Widgets app takes forms and images, and dev builds for those that its code names', () => {
  const folder = scratchFolder({
    'main.ts': "loadUi(':/App/forms/game.ui');",
    'forms/game.ui': '<pixmap>../ball.png</pixmap>',
    'dark.qss': '',
    'Unused.qml': '',
  });
  const found = findWidgetsAppFiles(folder);
  assert.equal([found.qml, found.resources], [[], ['dark.qss', 'forms/game.ui']]);
  writeFiles(folder, { 'listing.txt': describeAppFiles(found), 'saved.png': '' });
  const app = { folder, listing: join(folder, 'listing.txt'), isWidgets: true };
  assert.not(lookAtApp(app).haveChanged);
  writeFiles(folder, { 'ball.png': '' });
  assert.ok(lookAtApp(app).haveChanged);
});

test.run();
