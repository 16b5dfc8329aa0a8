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
    [`${start} QML Main.qml MAIN`, 'MAIN needs a value'],
    [`${start}pp QML Main.qml`, 'the URI App is that of the QML files'],
    [`${start} QML script.js Main.qml`, 'must be a .qml file'],
    [`${start} QML Mian.qml`, 'Mian.qml is not a file'],
    [`${start} QML Main.qml RESOURCES ../outside.png`, 'outside.png is outside'],
  ];
  for (const [args, message] of cases) assert.match(complaintAbout(args), message);
});

test.run();
