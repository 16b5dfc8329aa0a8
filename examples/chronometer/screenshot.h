#pragma once

class QObject;

/// If CHRONOMETER_SCREENSHOT names a PNG file, runs the watch for a lap, saves a picture of the
/// window there and quits. This is how `npm start` shows the example where there is no display.
void takeScreenshotIfAsked(QObject *root);
