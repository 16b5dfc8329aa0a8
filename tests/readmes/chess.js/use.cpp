#include "use.h"
#include "readme.h"

using namespace readme;

QString use(const QString & /*place*/)
{
    Chess chess;
    for (qsizetype turn = 0; turn < 40 && !chess.isGameOver(); ++turn) {
        const QStringList moves = chess.moves();
        chess.move(moves[(turn * 7) % moves.size()]);
    }
    const QSharedPointer<Move> first = chess.move(chess.moves().first());
    return first->san() + ' ' + chess.fen();
}
