export const barriersFor: (...args: unknown[]) => undefined = () => undefined;
