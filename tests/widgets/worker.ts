import { QPoint } from 'qtnode/core';

export const point = new QPoint(1, 2);
