import type { Problem } from '../model/problem';
import { type Context, pastBudget, placeOfNode } from './context';
import { isInstantiation } from './expansion';

export interface ReferenceReport {
  /** One note for each member, in the order of the sources. */
  details: Problem[];
  /** Missing if everything is copied or wrapped. */
  summary?: string;
}

const maxTypeText = 80;
const namedInSummary = 3;

/** Says which members have a type that crosses by reference. */
export function reportReferences(context: Context): ReferenceReport {
  const { referrals, budget } = context;
  const members = [
    ...new Map(referrals.toReversed().map((item) => [item.label, item])).values(),
  ].reverse();
  if (members.length === 0) return { details: [] };
  const details = members.map(({ node, label, type, reason }): Problem => {
    // Printing a type in full takes long, and a package's may fill a page.
    const name = (type.aliasSymbol ?? type.getSymbol())?.name;
    const isGeneric = isInstantiation(context, type) && !context.isPlatform(type.aliasSymbol);
    const text =
      isGeneric && name && !name.startsWith('__')
        ? `${name}<...>`
        : context.checker.typeToString(type);
    const shown = text.length > maxTypeText ? `${text.slice(0, maxTypeText)}...` : text;
    const message = `${label}: '${shown}' crosses by reference, since ${reason}`;
    return { severity: 'note', message, place: placeOfNode(node) };
  });
  const past = new Set(
    referrals.filter(({ reason }) => reason === pastBudget).map(({ label }) => label),
  ).size;
  const first = members.slice(0, namedInSummary).map(({ label }) => label);
  const count =
    members.length === 1
      ? '1 member has a type that crosses'
      : `${members.length} members have types that cross`;
  const names = first.join(', ') + (members.length > first.length ? ', ...' : '');
  const advice = past > 0 ? ` Of those, ${past} lie past the BUDGET of ${budget.limit}.` : '';
  return { details, summary: `${count} by reference (${names}).${advice}` };
}
