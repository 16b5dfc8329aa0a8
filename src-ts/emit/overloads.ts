import { type Api, type ApiParameter, type ApiSignature, cppIdentity } from '../model/api';

/** The arguments as C++ has them now, and as it had them after the first pass. */
function keysOf(api: Api, { parameters, basicParameters }: ApiSignature): string[] {
  // Each of those takes whatever a QVariant does.
  const key = (list: ApiParameter[]): string =>
    list.map(({ type, loose }) => (loose ? 'QVariant' : cppIdentity(api, type))).join();
  return [key(parameters), key(basicParameters ?? parameters)];
}

/** Whether C++ cannot tell the overload from one that comes before it. A late one comes last. */
export function hasRival(api: Api, overload: ApiSignature, all: ApiSignature[]): boolean {
  const own = keysOf(api, overload);
  const place = all.indexOf(overload);
  const precedes = (other: ApiSignature, i: number): boolean =>
    !other.isLate === !overload.isLate ? i < place : !other.isLate;
  return all.some(
    (other, i) => precedes(other, i) && keysOf(api, other).some((key, j) => key === own[j]),
  );
}
