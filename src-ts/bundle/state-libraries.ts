import type { Metafile } from 'esbuild';

export function introduceStateLibraries(metafile: Metafile, folder: string): string {
  return metafile && folder && '';
}
