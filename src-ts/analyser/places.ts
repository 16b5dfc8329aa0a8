import type ts from 'typescript';
import type { Problem } from '../model/problem';

export function placeOf(file: ts.SourceFile, position: number): Problem['place'] {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}
