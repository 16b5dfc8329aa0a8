export * from 'chess.js';
