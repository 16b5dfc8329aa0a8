// Prints what the programs in a folder do once tsc has lowered them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { observe } from './observe.mjs';

const compilerOptions = { target: 'ES2022', module: 'ES2022' };
const results = {};
for (const name of readdirSync(process.argv[2])) {
  const folder = join(process.argv[2], name);
  for (const file of readdirSync(folder)) {
    const source = readFileSync(join(folder, file), 'utf8').replaceAll(".ts'", ".mjs'");
    const { outputText } = ts.transpileModule(`${source}\nexport {};`, { compilerOptions });
    writeFileSync(join(folder, file.replace('.ts', '.mjs')), outputText);
  }
  results[name] = await observe(() => import(join(folder, '0.mjs')));
}
console.log(JSON.stringify(results));
