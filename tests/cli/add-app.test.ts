import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder } from '../setup/scratch-folder';

const test = suite('qtnode_add_app');

// The checks come before anything that needs Qt, so a script can reach them.
function complaintAbout(args: string): string {
  const folder = scratchFolder({
    'outside.png': '',
    'app/Main.qml': '',
    'app/photo.png': 'JFIF',
    'app/call.cmake': `cmake_minimum_required(VERSION 3.21)
function(find_package)
endfunction()
include("${join(packageRoot, 'cmake', 'QtNodeApp.cmake')}")
qtnode_add_app(${args})`,
  });
  const options = { cwd: join(folder, 'app'), encoding: 'utf8' } as const;
  return spawnSync('cmake', ['-P', 'call.cmake'], options).stderr.replace(/\s+/g, ' ');
}

test('wrong arguments are explained', () => {
  const start = 'app ENTRY index.ts URI A';
  const cases = [
    [start, 'ENTRY, URI and QML are all required'],
    ['ENTRY index.ts URI A QML Main.qml', 'unknown arguments: index.ts'],
    ['app WIDGETS', 'WIDGETS needs an ENTRY'],
    [`${start} WIDGETS`, 'WIDGETS takes no QML, URI or NAMESPACE'],
    ['app ENTRY index.ts WIDGETS RESOURCES absent.ui', 'absent.ui is not a file'],
    [`${start} QML Main.qml MAIN`, 'MAIN needs a value'],
    [`${start}pp QML Main.qml`, 'the URI App is that of the QML files'],
    [`${start} QML script.js Main.qml`, 'must be a .qml file'],
    [`${start} QML Mian.qml`, 'Mian.qml is not a file'],
    [`${start} QML Main.qml RESOURCES ../outside.png`, 'outside.png is outside'],
    [`${start} QML Main.qml NAME`, 'NAME needs a value'],
    [`${start} QML Main.qml NAME "a\\nb"`, 'NAME must be one line'],
    [`${start} QML Main.qml ORGANIZATION ../up`, 'ORGANIZATION names the folder'],
    [`${start} QML Main.qml ICON icon.png`, 'icon.png is not a file'],
    [`${start} QML Main.qml ICON photo.png`, 'photo.png is neither a PNG file'],
  ];
  for (const [args, message] of cases) assert.match(complaintAbout(args), message);
});

test("the target's properties say what the app is, and have defaults", () => {
  const folder = scratchFolder({
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
project(Two LANGUAGES CXX)
find_package(QtNode REQUIRED)
qtnode_add_app(my-app ENTRY backend/index.ts URI App.Backend QML Main.qml)
set(files Main.qml Other.qml)
qtnode_add_app(named ENTRY backend/index.ts URI Named.Backend NAME QML ORGANIZATION "A; B"
  VERSION 2 ICON "my icon.svg" QML "\${files}")
foreach(app IN ITEMS my-app named)
  foreach(key IN ITEMS NAME ORGANIZATION VERSION ICON)
    get_property(value TARGET \${app} PROPERTY _QTNODE_APP_\${key})
    string(APPEND all "\${value}|")
  endforeach()
endforeach()
message("found \${all}\${Qt6Quick_FOUND}")`,
    'Main.qml': '',
    'Other.qml': '',
    'backend/index.ts': '',
    'my icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'package.json': '{ "version": "1.2.3-beta" }',
  });
  const args = ['-B', 'build', '-GNinja', `-DQtNode_DIR=${join(packageRoot, 'cmake')}`];
  const { status, stderr } = spawnSync('cmake', args, { cwd: folder, encoding: 'utf8' });
  assert.is(status, 0, stderr);
  assert.match(stderr, `found my-app|my-app|1.2.3-beta||QML|A; B|2|${folder}/my icon.svg|1`);
});

test.run();
