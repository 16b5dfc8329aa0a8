import { Chess } from 'chess.js';

export async function use() {
  const chess = new Chess();
  for (let turn = 0; turn < 40 && !chess.isGameOver(); turn++) {
    const moves = chess.moves();
    chess.move(moves[(turn * 7) % moves.length]);
  }
  return `${chess.move(chess.moves()[0]).san} ${chess.fen()}`;
}
