import { type Api, type ApiParameter, type ApiSignature, cppIdentity } from '../model/api';

function keyOf(api: Api, parameters: ApiParameter[]): string {
  // A loose one takes whatever a QVariant does.
  return parameters.map(({ type, loose }) => (loose ? 'QVariant' : cppIdentity(api, type))).join();
}

/** A late overload comes after all others. */
function precedes(a: ApiSignature, b: ApiSignature, all: ApiSignature[]): boolean {
  return !a.isLate === !b.isLate ? all.indexOf(a) < all.indexOf(b) : !a.isLate;
}

/** Whether C++ cannot tell the overload from one that precedes it, or could not after the first pass. */
export function hasRival(api: Api, overload: ApiSignature, all: ApiSignature[]): boolean {
  const keysOf = ({ parameters, basicParameters = parameters }: ApiSignature): string[] =>
    [parameters, basicParameters].map((list) => keyOf(api, list));
  const own = keysOf(overload);
  return all.some(
    (other) => precedes(other, overload, all) && keysOf(other).some((key, i) => key === own[i]),
  );
}

export interface Precedence {
  /** From this parameter on, those that are optional have a default. */
  firstDefault: number;
  /** Whether it must lose to the others where C++ would otherwise call it ambiguous. */
  givesWay: boolean;
}

function countRequired({ parameters }: ApiSignature): number {
  return parameters.findLastIndex(({ optional }) => !optional) + 1;
}

/**
 * `f(a)` and `f(a, b?)` both take one argument. TypeScript calls the first, and so must C++.
 * `all` are the overloads of one name in C++.
 */
export function precedenceOf(api: Api, overload: ApiSignature, all: ApiSignature[]): Precedence {
  const earlier = all.filter((other) => precedes(other, overload, all));
  const isTaken = (count: number): boolean =>
    earlier.some(
      (other) =>
        count >= countRequired(other) &&
        count <= other.parameters.length &&
        keyOf(api, other.parameters.slice(0, count)) ===
          keyOf(api, overload.parameters.slice(0, count)),
    );
  const { length } = overload.parameters;
  let firstDefault = countRequired(overload);
  while (firstDefault < length && isTaken(firstDefault)) firstDefault++;
  const counts = Array.from({ length: length - firstDefault + 1 }, (_, i) => firstDefault + i);
  const isBehindBasic = !!overload.isLate && all.some(({ isLate }) => !isLate);
  return { firstDefault, givesWay: isBehindBasic || counts.some(isTaken) };
}
