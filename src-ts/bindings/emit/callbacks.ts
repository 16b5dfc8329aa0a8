/**
 * The code through which C++ calls scripts: one function for each signature, and for each class with
 * virtuals a derived one whose overrides call those.
 *
 * @module
 */
import type { BoundClass, Callback } from '../model/model';
import { fill, type Line, line } from './lines';
import type { Tables } from './tables';

const declarationsOf = ({ parameters }: Callback): string[] =>
  parameters.map(({ declared }, i) => `${declared}${/[*&]$/.test(declared) ? '' : ' '}p${i + 1}`);
const namesOf = ({ parameters }: Callback): string[] =>
  parameters.map(({ declared }, i) =>
    declared.endsWith('&&') ? `std::move(p${i + 1})` : `p${i + 1}`,
  );

/** It gives nothing, or false, if the script has not done the work. */
export function emitCallback(callback: Callback, number: number): Line[] {
  const { parameters, result, declaredResult, virtualId, key } = callback;
  const body: string[] = [];
  const takes: string[] = [];
  if (result) {
    body.push(`std::optional<${declaredResult}> result;`);
    takes.push(`result.emplace(${fill(result.toDeclared, `bound::at<${result.storage}>(r, 0)`)});`);
  }
  const addresses = parameters.map(({ crossing, isOutput, isInput }, i) => {
    const name = `p${i + 1}`;
    const isPointer = crossing.toDeclared === '&$';
    if (isOutput)
      takes.push(
        `${isPointer ? `if (${name}) *` : ''}${name} = bound::at<${crossing.storage}>(r, ${i + 1});`,
      );
    if (!isInput) return 'nullptr';
    if (!isPointer && crossing.toStorage === '$') return `bound::addressOf(${name})`;
    const value = isPointer
      ? `${name} ? *${name} : ${crossing.storage}()`
      : fill(crossing.toStorage, name);
    body.push(`${crossing.storage} t${i + 1} = ${value};`);
    return `&t${i + 1}`;
  });
  body.push(`void *a[] = {${['nullptr', ...addresses].join(', ')}};`);
  if (takes.length > 0) body.push(`auto take = [&](void **r) { ${takes.join(' ')} };`);
  const call = `script.qtnodeCall(module, ${number}, a, ${takes.length > 0 ? 'bound::Results::of(take)' : '{}'});`;
  body.push(...(result ? [call, 'return result;'] : [`return ${call}`]));
  const head = [
    `const bound::${virtualId ? 'Shell' : 'ScriptFunction'} &script`,
    ...declarationsOf(callback),
  ];
  const type = result ? `std::optional<${declaredResult}>` : 'bool';
  return [
    `Q_NEVER_INLINE static ${type} callback${number}(${head.join(', ')})`,
    '{',
    ...body.map((text) => `    ${text}`),
    '}',
    '',
  ].map((text) => line(text, key));
}

/** The `std::function` for a script's function, which `value` is. */
export function lambdaFor(callback: Callback, number: number, type: string, value: string): string {
  const call = `callback${number}(${['script', ...namesOf(callback)].join(', ')})`;
  const body = callback.result
    ? `if (auto result = ${call}) return std::move(*result); return {};`
    : `${call};`;
  const lambda = `[script = ${value}](${declarationsOf(callback).join(', ')}) -> ${callback.declaredResult} { ${body} }`;
  return `(${value}.handle ? std::decay_t<${type}>(${lambda}) : std::decay_t<${type}>())`;
}

export function emitShell(type: BoundClass, name: string, tables: Tables): Line[] {
  const overrides = type.overrides!.map(
    ({ key, callback, cppName, qualifiers, base, fallback }) => {
      const number = tables.callbackOf(callback);
      const call = `callback${number}(${['*this', ...namesOf(callback)].join(', ')})`;
      const own = callback.result
        ? `if (qtnodeOverrides(${number})) if (auto result = ${call}) return std::move(*result);`
        : `if (qtnodeOverrides(${number}) && ${call}) return;`;
      const otherwise = base
        ? `this->::${base}::${cppName}(${namesOf(callback).join(', ')})`
        : (fallback ?? (callback.result ? '{}' : ''));
      const head = `${callback.declaredResult} ${cppName}(${declarationsOf(callback).join(', ')})${qualifiers} override`;
      return line(`    ${head} { ${own} return ${otherwise}; }`, key);
    },
  );
  const key = `${type.name} shell`;
  return [
    line(`struct ${name} final : ::${type.name}, bound::Shell`, key),
    line('{'),
    line(
      `    template <typename... A> explicit ${name}(A &&...a) : ::${type.name}(std::forward<A>(a)...) {}`,
    ),
    ...overrides,
    line('};', key),
    line(''),
  ];
}
