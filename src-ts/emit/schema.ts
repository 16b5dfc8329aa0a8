import type { Declaration, Members, Parameter, Signature } from '../../adapter/schema';
import { type ApiParameter, type ApiSignature, completionHooks } from '../model/api';
import type { CppTypes } from './cpp-types';
import { qtValuesOf } from './enums';
import type { QtMembers } from './member-names';
import { fieldNamesOf } from './structs';

function parameter({ name, type, rest, loose }: ApiParameter): Parameter {
  return { name, type, rest, loose };
}

function signature({ parameters, result, abortAt }: ApiSignature): Signature {
  return { parameters: parameters.map(parameter), result, abortAt };
}

function members({ properties, methods, signals }: QtMembers): Members {
  return {
    properties: properties.map(({ api: { name, type, mirrored, writable } }) => ({
      name,
      type,
      mirrored,
      writable,
    })),
    methods: methods.flatMap(({ api }) =>
      api.overloads.map((overload) => ({ name: api.name, ...signature(overload) })),
    ),
    signals: signals.map(({ api: { name, parameters, event } }) => ({
      name,
      parameters: parameters.map(parameter),
      event,
    })),
  };
}

/** What the adapter needs to know of the module, with the indexes that the C++ uses. */
export function emitSchema(types: CppTypes): Declaration[] {
  return types.api.declarations.map((model): Declaration => {
    const { name } = model;
    switch (model.kind) {
      case 'struct': {
        const qtNames = fieldNamesOf(types, model);
        const isReordered = model.fields.some(({ isLate }) => isLate);
        const fields = model.fields.map(
          ({ name: field, type, readonly, constants, method, rank }, i) => ({
            name: field,
            qtName: qtNames[i] === field ? undefined : qtNames[i],
            type,
            readonly: readonly || undefined,
            constants,
            method: method || undefined,
            rank: isReordered ? rank : undefined,
          }),
        );
        return { kind: 'struct', name, fields };
      }
      case 'enum':
        return {
          kind: 'enum',
          name,
          values: qtValuesOf(model).map((qt, i) => [qt, model.members[i].value]),
          keys: model.members.map((member) => member.name),
        };
      case 'exports':
        return { kind: 'exports', name, statics: members(types.names.membersOf(model).statics) };
      case 'class': {
        const { id, exportedAs, foreign, generic, base } = model;
        const { all, statics } = types.names.membersOf(model);
        const constructors = model.constructors.map(signature);
        return {
          kind: 'class',
          name,
          id,
          exportedAs,
          foreign,
          generic,
          base,
          constructors,
          completed: completionHooks(types.api, model),
          ...members(all),
          statics: members(statics),
        };
      }
    }
  });
}
