/** Has the name of a type in the entry module. */
export interface Row {
  text: string;
}

export const describe = (row: Row): string => `other ${row.text}`;
