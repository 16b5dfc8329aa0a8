/**
 * The JSDoc tags that say how QML sees a class and its members.
 *
 * @module
 */
import ts from 'typescript';
import { type ApiClass, isObjectList, lineage, type QmlTags } from '../model/api';
import type { Context } from './context';

/** Reads the declaration, since the compiler would give a subclass the tags of its base. */
function tagOf(node: ts.Node | undefined, name: string): ts.JSDocTag | undefined {
  return node && ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);
}

export function qmlTagsOf(node: ts.Node | undefined): QmlTags {
  const name = tagOf(node, 'qmlName');
  return {
    name: name && (ts.getTextOfJSDocComment(name.comment) ?? '').trim(),
    singleton: tagOf(node, 'qmlSingleton') !== undefined,
    uncreatable: tagOf(node, 'qmlUncreatable') !== undefined,
    required: [],
    completed: [],
  };
}

export function checkQmlTags(context: Context, model: ApiClass, node: ts.Node): void {
  const { name, singleton } = model.qml;
  if (name !== undefined && !/^[A-Z]\w*$/.test(name))
    context.report(
      'error',
      node,
      `${model.name}: @qmlName needs one word that starts with a capital, not '${name}'`,
    );
  const isCreatable = model.constructors.some(({ parameters }) =>
    parameters.every((p) => p.optional),
  );
  if (singleton && !isCreatable)
    context.report(
      'error',
      node,
      `${model.name}: @qmlSingleton needs a public constructor whose arguments are all optional`,
    );
}

const memberTags = ['qmlDefault', 'qmlRequired', 'qmlCompleted'] as const;
type MemberTag = (typeof memberTags)[number];

function takesNoArguments(context: Context, member: ts.Symbol): boolean {
  const isOptional = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !!node &&
    ts.isParameter(node) &&
    (!!node.dotDotDotToken || context.checker.isOptionalParameter(node));
  return context.checker
    .getTypeOfSymbol(member)
    .getCallSignatures()
    .some(({ parameters }) => parameters.every(isOptional));
}

/** Records the tag in `model`, or says what it needs. */
function applyTag(
  context: Context,
  model: ApiClass,
  member: ts.Symbol,
  tag: MemberTag,
): string | undefined {
  const { name } = member;
  const { qml } = model;
  if (tag === 'qmlCompleted') {
    if (/^__[@#]/.test(member.escapedName as string))
      return 'a method with a plain name, which may be `private`';
    if (!takesNoArguments(context, member)) return 'a method that needs no arguments';
    return void qml.completed.push(name);
  }
  const property = lineage(context.api, model)
    .flatMap(({ members }) => members.properties)
    .findLast((other) => other.name === name);
  if (!property?.writable && !(property?.refillable && isObjectList(context.api, property.type)))
    return 'a public property that QML can write';
  if (tag === 'qmlRequired') {
    // An inherited property is declared again, since only a declaration can say this.
    if (!model.members.properties.includes(property)) model.members.properties.push(property);
    return void qml.required.push(name);
  }
  if (qml.defaultProperty !== undefined)
    return `to be the only one in its class, and ${qml.defaultProperty} has it too`;
  qml.defaultProperty = name;
  return undefined;
}

/** Reads the tags of the members that `type` declares, or has from a base other than `base`. */
export function readMemberTags(
  context: Context,
  model: ApiClass,
  type: ts.Type,
  base: ts.Type | undefined,
): void {
  const refuse = (node: ts.Node, name: string, tag: MemberTag, need: string): void =>
    context.report('error', node, `${model.name}.${name}: @${tag} needs ${need}`);
  for (const member of type.getProperties()) {
    const nodes = member.declarations ?? [];
    if (nodes[0] === base?.getProperty(member.name)?.declarations?.[0]) continue;
    for (const tag of memberTags) {
      const node = nodes.find((declaration) => tagOf(declaration, tag));
      const need = node && applyTag(context, model, member, tag);
      if (need) refuse(node, member.name, tag, need);
    }
  }
  for (const node of type.getSymbol()?.declarations?.find(ts.isClassLike)?.members ?? []) {
    if (!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static)) continue;
    const tag = memberTags.find((name) => tagOf(node, name));
    if (tag) refuse(node, node.name?.getText() ?? '', tag, 'a member that is not static');
  }
}
