import QtQml
import Readmes.Chess

QtObject {
    property string result
    readonly property Chess chess: Chess {}

    function use(_) {
        for (let turn = 0; turn < 40 && !chess.isGameOver(); turn++) {
            const moves = chess.moves();
            chess.move(moves[(turn * 7) % moves.length]);
        }
        const first = chess.moves({
            verbose: true
        })[0];
        chess.move({
            from: first.from,
            to: first.to
        });
        result = `${first.san} ${chess.fen()}`;
    }
}
