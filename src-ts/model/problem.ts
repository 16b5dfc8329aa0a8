/** Something wrong in the user's sources. */
export interface Problem {
  severity: 'error' | 'warning' | 'note';
  message: string;
  place?: { file: string; line: number; column: number };
}

/** The form that editors recognise from compilers. */
export function formatProblem({ severity, message, place }: Problem): string {
  return `${place ? `${place.file}:${place.line}:${place.column}` : 'qtnode'}: ${severity}: ${message}`;
}
