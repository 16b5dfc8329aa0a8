import type ts from 'typescript';
import { fileStamp } from '../model/file-stamp';

/** Keeps the compiler warm between analyses of one module. Parsing is most of a cold one. */
export class ProgramCache {
  readonly #files = new Map<string, { stamp: string; file: ts.SourceFile | undefined }>();
  #options = '';
  #program: ts.Program | undefined;

  /** Starts an analysis. Returns the program to build on, which can serve only once. */
  begin(options: ts.CompilerOptions): ts.Program | undefined {
    const text = JSON.stringify(options);
    const program = text === this.#options ? this.#program : undefined;
    if (text !== this.#options) this.#files.clear();
    this.#options = text;
    this.#program = undefined;
    return program;
  }

  keep(program: ts.Program): void {
    this.#program = program;
  }

  sourceFile(name: string, parse: () => ts.SourceFile | undefined): ts.SourceFile | undefined {
    const stamp = fileStamp(name);
    if (this.#files.get(name)?.stamp !== stamp) this.#files.set(name, { stamp, file: parse() });
    return this.#files.get(name)!.file;
  }
}
