import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { emitModule } from '../../src-ts/emit/module';
import { isUsableNamespace } from '../../src-ts/emit/names';
import { Scope } from '../../src-ts/emit/scope';
import { emitWireHeader } from '../../src-ts/emit/wire-header';
import { findProgram } from '../../src-ts/setup/find-program';
import { scratchFolder } from '../setup/scratch-folder';

const nameFor = (wanted: string): string => new Scope().claim(wanted);

/** The macros that would replace a name in generated code, by the compiler's own account. */
function definedMacros(): Set<string> {
  const { files } = emitModule({ declarations: [], aliases: [] }, { namespace: 'demo', qml: true });
  const folder = scratchFolder({
    'demo.h': files['include/demo.h'],
    'demo.cpp': files['demo.cpp'],
    'qtnode/detail/wire.h': emitWireHeader(),
  });
  const qmake = findProgram(['qmake6', 'qmake-qt6', 'qmake'])!;
  const qt = execFileSync(qmake, ['-query', 'QT_INSTALL_HEADERS'], { encoding: 'utf8' }).trim();
  const includes = [folder, resolve(__dirname, '../../include'), qt].map((path) => `-I${path}`);
  const flags = ['-std=gnu++17', '-fPIC', '-dM', '-E', ...includes, join(folder, 'demo.cpp')];
  const text = execFileSync('c++', flags, { encoding: 'utf8', maxBuffer: Infinity });
  return new Set([...text.matchAll(/^#define (\w+)/gm)].map(([, name]) => name));
}

test('no name comes out as a macro', () => {
  const macros = definedMacros();
  assert.ok(macros.has('Q_OBJECT') && macros.has('errno'));
  // A name may also become a macro by the underscores that are added to it.
  const wanted = [...macros].flatMap((name) => [name, name.replace(/_+$/, '')]);
  assert.equal([...new Set(wanted)].filter((name) => macros.has(nameFor(name))).sort(), []);
});

test('everyday names stay as they are', () => {
  const names = `MAX_SIZE ERROR EMPTY SIGNED NONE NOT_FOUND OK DEBUG INFO MAX MIN PI VERSION SIGN_IN
    ENABLED ENTER END EXIT TIMEOUT DEFAULT_PORT MAX_RETRIES QUERY_LIMIT Queue QRCode signal index time _private`;
  for (const name of names.split(/\s+/)) assert.is(nameFor(name), name);
});

test('taken names change by one rule', () => {
  const names = ['delete', 'EINVAL', 'content-type', '2nd', '$x', '__typename'];
  assert.equal(names.map(nameFor), [
    'delete_',
    'EINVAL_',
    'contentType',
    '_2nd',
    'u0024x',
    'x__typename',
  ]);
});

test('a namespace may not clash with C, C++, Qt or a system header', () => {
  const names = ['shop', 'acme::time', 'std', 'acme::signals', 'time', 'log', 'features', 'main'];
  assert.equal(names.filter(isUsableNamespace), ['shop', 'acme::time']);
});

test.run();
