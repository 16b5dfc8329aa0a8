// CMake's own targets, qtnode's, and the packages that a new project depends on.
const taken = /^(all|clean|help|install|package|preinstall|test|qtnode|typescript|uvu)$/;

/** A name for both the CMake target and the npm package, from any folder's name. */
export function projectName(folderName: string): string {
  const name = folderName
    .normalize('NFKD')
    .replace(/[\p{Mark}'’]/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '');
  if (name === '') return 'app';
  return /^\d/.test(name) || taken.test(name) ? `app-${name}` : name;
}
