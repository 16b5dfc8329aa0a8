import type { ClassShape, Version } from './protocol';

function classObstacle(old: ClassShape, next: ClassShape | undefined): string | undefined {
  const { name } = old;
  if (!next) return `the class ${name} is gone`;
  if (old.basis !== next.basis) return `the base class or the tracking of ${name} has changed`;
  if (old.overrides !== next.overrides) return `${name} overrides other members of its Qt class`;
  if (old.closures !== next.closures) return `code that objects of ${name} keep has changed`;
  const known = new Map(old.members);
  for (const [member, { layout, needsConstructor }] of next.members) {
    const before = known.get(member);
    if (!before && needsConstructor) return `${name}.${member} is new, and needs the constructor`;
    if (before && before.layout !== layout) return `the type of ${name}.${member} has changed`;
  }
  return undefined;
}

/** Why objects that `old` has made cannot go on with `next`, if they cannot. */
export function obstacleBetween(old: Version, next: Version): string | undefined {
  const changed = Object.keys(next.fixed).find((part) => old.fixed[part] !== next.fixed[part]);
  return (
    next.obstacle ??
    old.obstacle ??
    (changed && `${changed} changed`) ??
    Object.entries(old.classes)
      .map(([key, shape]) => classObstacle(shape, next.classes[key]))
      .find(Boolean)
  );
}

/** `next`, with the members that it has dropped: old objects still hold their values. */
export function withHistory(old: Version, next: Version): Version {
  const classes = Object.entries(next.classes).map(([key, shape]): [string, ClassShape] => {
    // One that comes back has missed the constructors in between, so it counts as new if it needs one.
    const dropped =
      old.classes[key]?.members.filter(([, member]) => !member.needsConstructor) ?? [];
    return [key, { ...shape, members: [...new Map([...dropped, ...shape.members])] }];
  });
  return { ...next, classes: Object.fromEntries(classes) };
}
