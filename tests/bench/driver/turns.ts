/** Each player's median over `rounds` taken in turn, after one more to warm up. */
export async function takeTurns(
  players: (() => number | Promise<number>)[],
  rounds: number,
): Promise<number[]> {
  const figures = players.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    const order = [...players.keys()];
    for (const player of round % 2 ? order.reverse() : order) {
      const figure = await players[player]();
      if (round > 0) figures[player].push(figure);
    }
  }
  return figures.map((own) => own.sort((a, b) => a - b)[own.length >> 1]);
}
