/**
 * Finds the calls of `tr` and their texts.
 *
 * @module
 */
import ts from 'typescript';
import { defaultContext } from '../../adapter/api/translate';
import { placeOf } from '../analyser/places';
import { loadProject } from '../analyser/program';
import { isRuntimeFile } from '../bundle/runtime-module';
import type { Problem } from '../model/problem';
import { readText } from '../model/text-file';
import { NotLiteral, optionsOf, textsOf } from './literals';

export interface Message {
  context: string;
  text: string;
  disambiguation: string;
  isPlural: boolean;
  /** The `//:` comments above it. */
  note: string;
  file: string;
  line: number;
}

/** Goes by the callee's type, which no alias, re-export or other function named `tr` can mislead. */
function isTr(checker: ts.TypeChecker, callee: ts.Expression): boolean {
  const symbol = checker.getTypeAtLocation(callee).getNonNullableType().getSymbol();
  const file = symbol?.valueDeclaration?.getSourceFile().fileName;
  return symbol?.name === 'tr' && file !== undefined && isRuntimeFile(file);
}

function noteAbove(file: ts.SourceFile, line: number): string {
  const starts = file.getLineStarts();
  const lines: string[] = [];
  for (let next = line - 1; next > 0; next--) {
    const note = /^\s*\/\/:(.*)/.exec(file.text.slice(starts[next - 1], starts[next]));
    if (!note) break;
    lines.unshift(note[1].trim());
  }
  return lines.join(' ');
}

function messagesOf(checker: ts.TypeChecker, call: ts.CallExpression): Message[] {
  const [text, options] = call.arguments;
  const texts = textsOf(checker, text ?? call, 'text');
  const {
    contexts = [defaultContext],
    disambiguations = [''],
    isPlural,
  } = optionsOf(checker, options);
  const { file, line } = placeOf(call.getSourceFile(), call.getStart())!;
  const common = { isPlural, note: noteAbove(call.getSourceFile(), line), file, line };
  return texts.flatMap((text) =>
    contexts.flatMap((context) =>
      disambiguations.map((disambiguation) => ({ context, text, disambiguation, ...common })),
    ),
  );
}

/** Reads the files and all that they import, apart from packages. */
export function findMessages(roots: string[]): { messages: Message[]; problems: Problem[] } {
  const messages: Message[] = [];
  const problems: Problem[] = [];
  if (roots.length === 0) return { messages, problems };
  // Type errors are the build's to report. They hide no text.
  const { program } = loadProject(roots[0], roots.slice(1));
  const checker = program.getTypeChecker();

  function visit(node: ts.Node): void {
    try {
      if (ts.isCallExpression(node) && isTr(checker, node.expression))
        messages.push(...messagesOf(checker, node));
    } catch (error) {
      if (!(error instanceof NotLiteral)) throw error;
      const place = placeOf(node.getSourceFile(), error.node.getStart());
      problems.push({ severity: 'warning', message: error.message, place });
    }
    ts.forEachChild(node, visit);
  }

  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile || isRuntimeFile(file.fileName)) continue;
    if (program.isSourceFileFromExternalLibrary(file) && !roots.includes(file.fileName)) continue;
    // lupdate would take the texts of a file that cannot be read for deleted.
    const { problem } = readText(file.fileName);
    const [fault] = program.getSyntacticDiagnostics(file);
    if (problem) problems.push(problem);
    else if (fault) {
      const message = ts.flattenDiagnosticMessageText(fault.messageText, '\n');
      problems.push({ severity: 'error', message, place: placeOf(file, fault.start) });
    } else visit(file);
  }
  return { messages, problems };
}
