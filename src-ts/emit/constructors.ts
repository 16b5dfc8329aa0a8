import type { ApiClass, ApiSignature } from '../model/api';
import { type Code, definition, docComment, merge } from './code';
import type { CppTypes } from './cpp-types';
import { hasRival } from './overloads';
import { typedParameters } from './parameters';
import { givingWay } from './typed-members';

export function needsNoArguments({ parameters }: ApiSignature): boolean {
  return parameters.every(({ optional }) => optional);
}

/** Whether `Class(parent)` needs its own constructor, and would not rival a first argument. */
function needsParentForm(types: CppTypes, { parameters: [first] }: ApiSignature): boolean {
  return first !== undefined && !types.argument(first).endsWith('*');
}

export function emitConstructors(
  types: CppTypes,
  model: ApiClass,
  name: string,
  base: string,
): Code {
  const all = model.constructors;
  const byPriority = [
    ...all.filter(({ isLate }) => !isLate),
    ...all.filter(({ isLate }) => isLate),
  ];
  const defaultIndex = all.indexOf(byPriority.find(needsNoArguments)!);

  return merge(
    all.map((signature, index) => {
      const { parameters, doc } = signature;
      // Only one may be the default constructor, and no two may look alike.
      const isShadowed = parameters.length === 0 && index !== defaultIndex;
      if (isShadowed || hasRival(types.api, signature, all)) return { header: [], source: [] };
      const givesWay = signature.isLate && !byPriority[0].isLate;
      const { declared, defined, names } = typedParameters(
        types,
        parameters,
        index === defaultIndex ? 0 : 1,
      );
      const header = [
        ...docComment(doc),
        ...(givesWay ? [givingWay] : []),
        `explicit ${name}(${[...declared, 'QObject *parent = nullptr'].join(', ')});`,
      ];
      // A template, so that a literal 0 is the first argument and not a parent.
      if (index === defaultIndex && needsParentForm(types, signature)) {
        header.push(
          'template <typename QtParent, typename = std::enable_if_t<std::is_base_of_v<QObject, QtParent>>>',
          `explicit ${name}(QtParent *parent) : ${name}() { setParent(parent); }`,
        );
      }
      const head = `${name}::${name}(${[...defined, 'QObject *parent'].join(', ')})`;
      const source = definition(
        `${head}\n    : ${base}(qtnode::detail::unbound, parent)`,
        `qtnode::detail::construct(${['this', index, ...names].join(', ')});`,
      );
      return {
        header,
        source: givesWay ? ['template <typename>', ...source, `template ${head};`, ''] : source,
      };
    }),
  );
}
