import type { ApiParameter } from '../model/api';
import { type CppTypes, declare } from './cpp-types';

/** One argument list, in the forms that C++ needs. */
export interface Parameters {
  /** With default values. */
  declared: string[];
  defined: string[];
  names: string[];
}

/** `spell` gives each C++ type. From `firstDefault` on, optional arguments may be left out. */
export function parametersOf(
  types: CppTypes,
  parameters: ApiParameter[],
  spell: (parameter: ApiParameter) => string,
  firstDefault = 0,
): Parameters {
  // The others are names in moc's own code for a signal.
  const scope = types.names.localScope('parent', '_a', '_t');
  const names = parameters.map(({ name }) => scope.claim(name));
  const defined = parameters.map((parameter, i) =>
    declare(types.passed(spell(parameter)), names[i]),
  );
  const required = parameters.findLastIndex(({ optional }) => !optional) + 1;
  const declared = defined.map((text, i) => {
    const type = spell(parameters[i]);
    const value = type.endsWith('*')
      ? 'nullptr'
      : type.startsWith('std::optional')
        ? 'std::nullopt'
        : '{}';
    return i >= Math.max(required, firstDefault) ? `${text} = ${value}` : text;
  });
  return { declared, defined, names };
}

export function typedParameters(
  types: CppTypes,
  list: ApiParameter[],
  firstDefault = 0,
): Parameters {
  return parametersOf(types, list, (parameter) => types.argument(parameter), firstDefault);
}
