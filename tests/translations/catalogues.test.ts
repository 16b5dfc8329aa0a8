import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { formatProblem } from '../../src-ts/model/problem';
import { updateCatalogues } from '../../src-ts/translations/update';

const test = suite('catalogues');

const files = {
  'index.ts': `import { tr as translate } from 'qtnode';
import * as qtnode from 'qtnode';
import { say } from './other';
const context = 'Shop';
const tr = (text: string) => text;
translate('kept');
//: A note.
qtnode.tr('%n plural', { context, n: 2, disambiguation: 'count' });
say(Math.random() > 0.5 ? 'heads' : 'tails');
say('joined ' + \`text\`);
say('</source>&"\\x01\\n\u{1F600}');
tr('not ours');
say(\`made of \${Math.random()}\`);
say('lost', { context: String(1) });
`,
  'other.ts': `import { tr } from 'qtnode';\nexport { tr as say };\ntr('imported');\n`,
  'View.qml': 'import QtQml\nQtObject { objectName: qsTr("from QML") }\n',
  'main.cpp': 'auto text = QCoreApplication::translate("Shop", "from C++");\n',
  'app_de.ts': `<TS version="2.1" language="de"><context><name>TypeScript</name>
    <message><location filename="moved.ts" line="1"/>
    <source>kept</source><translation>behalten</translation></message></context></TS>`,
};

let folder: string;
let problems: string[];
let catalogue: string;

function update(): void {
  const tools = execFileSync('qmake6', ['-query', 'QT_HOST_BINS'], { encoding: 'utf8' }).trim();
  problems = updateCatalogues({
    lupdate: join(tools, 'lupdate'),
    folder: join(folder, 'build'),
    sources: ['index.ts', 'View.qml', 'main.cpp'].map((name) => join(folder, name)),
    catalogues: [join(folder, 'app_de.ts')],
    lupdateOptions: ['-silent'],
  }).map((problem) => formatProblem(problem).slice(folder.length + 1));
  catalogue = readFileSync(join(folder, 'app_de.ts'), 'utf8').replace(/>\s+</g, '><');
}

test.before(() => {
  folder = mkdtempSync(join(tmpdir(), 'qtnode & catalogues '));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  update();
});

test.after(() => rmSync(folder, { recursive: true }));

test('get the texts of TypeScript, QML and C++, and no others', () => {
  const texts = [...catalogue.matchAll(/<source>(.*?)<\/source>/gs)].map(([, text]) => text);
  const awkward = '&lt;/source&gt;&amp;&quot;<byte value="x1"/>\n\u{1F600}';
  const plain = ['kept', '%n plural', 'heads', 'tails', 'joined text', 'imported'];
  assert.equal(texts.sort(), [...plain, awkward, 'from QML', 'from C++'].sort());
});

test('keep their translations, and point at the TypeScript', () => {
  const place = '<location filename="index.ts" line="6"/>';
  assert.match(catalogue, `${place}<source>kept</source><translation>behalten</translation>`);
});

test('get contexts, plurals and notes', () => {
  const shop = /<name>Shop<\/name>(.*?)<\/context>/s.exec(catalogue)![1];
  assert.match(shop, 'from C++');
  assert.match(
    shop,
    '<message numerus="yes"><location filename="index.ts" line="8"/><source>%n plural</source>' +
      '<comment>count</comment><extracomment>A note.</extracomment>',
  );
});

test('warn of what is no literal', () => {
  assert.is(problems.length, 2);
  assert.match(problems[0], /^index\.ts:13:5: warning: .*its text is no literal/);
  assert.match(problems[1], /^index\.ts:14:24: warning: .*its context is no literal/);
});

test('are left alone after a syntax error', () => {
  const before = catalogue;
  writeFileSync(join(folder, 'other.ts'), 'export const say = (;');
  update();
  assert.ok(problems.some((problem) => /^other\.ts:1:\d+: error/.test(problem)));
  assert.is(catalogue, before);
});

test.run();
