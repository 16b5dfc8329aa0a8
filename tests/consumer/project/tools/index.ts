// The test installs this package, and removes it again.
import { greeting } from 'greeting';

export const greet = (): string => greeting;
