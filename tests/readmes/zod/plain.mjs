import { z } from 'zod';

export async function use() {
  const player = z.object({ name: z.string().min(2), score: z.number() });
  const bad = player.safeParse({ name: 'A', score: 1 });
  return `${player.parse({ name: 'Ada', score: 100 }).name} ${bad.success} ${bad.error.issues[0].code}`;
}
