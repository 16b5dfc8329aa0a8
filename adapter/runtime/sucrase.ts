import { requireResource } from './resources';

type Sucrase = Pick<typeof import('sucrase'), 'transform'> &
  Pick<typeof import('sucrase/dist/types/parser/index'), 'parse'> &
  Pick<typeof import('sucrase/dist/types/parser/tokenizer/index'), 'isDeclaration'> &
  Pick<typeof import('sucrase/dist/types/parser/tokenizer/types'), 'TokenType'>;

export const sucrase = (): Sucrase => requireResource('/qtnode/sucrase.cjs') as Sucrase;
