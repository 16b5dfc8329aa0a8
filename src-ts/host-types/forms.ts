import { execFileSync } from 'node:child_process';

export interface Form {
  /** As uic names its class, such as `Ui_FindDialog`. */
  name: string;
  rootClass: string;
  children: { name: string; className: string }[];
}

/** Reads a Designer file through uic, which knows what each of its elements becomes. */
export function readForm(uic: string, path: string): Form {
  const code = execFileSync(uic, [path], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const found = /^class (Ui_\w+)$(.*?)void setupUi\(([\w:]+) \*/ms.exec(code);
  if (!found) throw new Error(`${path} is no Designer form`);
  const children = [...found[2].matchAll(/([\w:]+) \*(\w+);/g)];
  return {
    name: found[1],
    rootClass: found[3],
    children: children.map(([, className, name]) => ({ name, className })),
  };
}
