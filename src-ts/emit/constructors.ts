import type { ApiClass, ApiSignature } from '../model/api';
import { type Code, definition, docComment, merge } from './code';
import type { CppTypes } from './cpp-types';
import { typedParameters } from './parameters';

export function needsNoArguments({ parameters }: ApiSignature): boolean {
  return parameters.every(({ optional }) => optional);
}

export function emitConstructors(
  types: CppTypes,
  model: ApiClass,
  name: string,
  base: string,
): Code {
  const keys = model.constructors.map(({ parameters }) => types.argumentsKey(parameters));
  const defaultIndex = model.constructors.findIndex(needsNoArguments);
  const hasBare = model.constructors.some(
    ({ parameters }, i) => i === defaultIndex && parameters.length === 0,
  );

  return merge(
    model.constructors.map((signature, index) => {
      const { parameters, doc } = signature;
      // Only one may be the default constructor, and no two may look alike.
      const isShadowed = parameters.length === 0 && index !== defaultIndex;
      if (isShadowed || keys.indexOf(keys[index]) !== index) return { header: [], source: [] };
      const { declared, defined, names } = typedParameters(
        types,
        parameters,
        index === defaultIndex ? 0 : 1,
      );
      const header = [
        ...docComment(doc),
        `explicit ${name}(${[...declared, 'QObject *parent = nullptr'].join(', ')});`,
      ];
      // A template, so that a literal 0 is the first argument and not a parent.
      if (
        index === defaultIndex &&
        !hasBare &&
        !types.typed(parameters[0].type, 'borrowed').endsWith('*')
      ) {
        header.push(
          'template <typename Parent, typename = std::enable_if_t<std::is_base_of_v<QObject, Parent>>>',
          `explicit ${name}(Parent *parent) : ${name}() { setParent(parent); }`,
        );
      }
      const head = `${name}::${name}(${[...defined, 'QObject *parent'].join(', ')})`;
      const source = definition(
        `${head}\n    : ${base}(qtnode::detail::Unbound(), parent)`,
        `qtnode::detail::construct(${['this', index, ...names].join(', ')});`,
      );
      return { header, source };
    }),
  );
}
