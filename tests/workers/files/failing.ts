interface Reason {
  text: string;
}
throw new Error(({ text: 'on purpose' } satisfies Reason).text);
