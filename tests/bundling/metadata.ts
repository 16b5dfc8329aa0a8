// With emitDecoratorMetadata, decorators must see what they see in the compiler's own output.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchFolder } from '../setup/scratch-folder';
import { Generated, inPlainNode, outputOf } from './project';

const files = {
  'record.ts': `
    export const log: string[] = [];
    const show = (value: any): string => (Array.isArray(value) ? \`[\${value.map(show)}]\` : value?.name);
    (Reflect as any).metadata = (key: string, value: unknown) => (_: object, member?: string) =>
      void log.push(\`\${member} \${key} \${show(value)}\`);
    export const mark = (text: string) => (..._: any[]): any => void log.push(text);`,
  'parts.ts': `
    export class Clock {}
    export class OnlyAType {}
    export interface Shape { size: number }
    export enum Level { Low }
    export enum Mood { Calm = 'calm' }
    export type Id = string;
    export namespace Deep { export class Inner {} }`,
  'index.ts': `
    import { EventEmitter } from 'node:events';
    import { log, mark } from './record';
    import { Clock, Deep, Id, Level, Mood, Shape } from './parts';
    import type { OnlyAType } from './parts';
    import * as parts from './parts';

    @mark('class')
    export class Service {
      @mark('field') count: number = 1;
      @mark('nullable') title: string | null = null;
      @mark('self') next?: Service;
      @mark('static') static when: Date;
      @mark('untyped') loose = 1;
      constructor(readonly clock: Clock, @mark('parameter') level: Level, private mood: Mood) {}
      @mark('accessor') get size(): number { return 1; }
      set size(value: number) {}
    }
    class Hidden<T> {
      @(mark('wrapped') as MethodDecorator)
      async all(a: Shape, b: Id, c: Deep.Inner, d: parts.Clock, e: OnlyAType, f: T, g: EventEmitter) {}
      more(@mark('first') a: bigint[], @mark('second') @mark('third') b: () => void, ...c: symbol[]): void {}
      @mark('computed')['a' + 1](a: Map<string, 1>, b: [1], c: true | false, d: 1 | 'a'): Promise<1> {
        return Promise.resolve(1);
      }
    }
    class OnlyParameters { constructor(@mark('alone') clock: Clock) {} }
    export const check = (): string[] => [...log, Service.name, Hidden.name, OnlyParameters.name];`,
};

for (const [strict, nullable] of [
  [true, 'Object'],
  [false, 'String'],
] as const)
  test(`the metadata and its order are the compiler's, with strict ${strict}`, async () => {
    const compilerOptions = {
      ...{ strict, target: 'es2022', module: 'commonjs', outDir: 'compiled', skipLibCheck: true },
      ...{ experimentalDecorators: true, emitDecoratorMetadata: true, types: ['node'] },
      typeRoots: [join(require.resolve('@types/node/package.json'), '../..')],
    };
    const folder = scratchFolder({
      ...files,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    outputOf(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', folder]);
    const expected = inPlainNode(folder, 'compiled/index.js') as string[];
    assert.ok(expected.includes(`title design:type ${nullable}`));
    assert.ok(expected.includes('undefined design:paramtypes [Clock,Number,String]'));

    const generated = await Generated.from(folder);
    assert.equal(generated.value(), expected);
    assert.match(readFileSync(join(generated.out, 'include/demo.h'), 'utf8'), 'countChanged');
  });

test('decorators work where nothing supplies Reflect.metadata', async () => {
  const folder = scratchFolder({
    'tsconfig.json':
      '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
    'index.ts': `const seen: number[] = [];
      const note = (...args: unknown[]): void => void seen.push(args.length);
      @note class Service { constructor(@note when: Date) {} }
      export const check = (): number[] => seen;`,
  });
  assert.equal((await Generated.from(folder)).value(), [3, 1]);
});

test.run();
