/**
 * Code that stands before all other in a module's bundle, in the scope of its top-level variables.
 *
 * @module
 */
import { hostName } from './runtime-module';

/**
 * A bundle is a function, so V8 would collect a variable that no closure names, and the window in it
 * would close. An ES module keeps its variables, and so does a closure that may `eval`.
 */
export function keepVariables(moduleName: string): string {
  const scopes = `(globalThis[Symbol.for('qtnode.scopes')] ??= new Map())`;
  return `${scopes}.set(${JSON.stringify(moduleName)}, () => eval(''));`;
}

/**
 * For an app's entry. It counts as loaded at once, so that Qt's event loop runs during a top-level
 * `await`. What it throws ends the program, as in Node.
 */
export const startAsProgram =
  `${hostName}.define({}, []); ` +
  `${hostName}.fail = ((fail) => (error) => { console.error(error); fail(error); process.exit(1); })(${hostName}.fail);`;
