/** Colours the controls to go with the plotter. */
export const styleSheet = `
  QWidget { background: #1a2130; color: #d5dceb; }
  QSlider { min-height: 18px; }
  QSlider::groove { height: 4px; border-radius: 2px; background: #323c52; }
  QSlider::sub-page { border-radius: 2px; background: #4cc9f0; }
  QSlider::handle { width: 14px; margin: -5px 0; border-radius: 7px; background: #d5dceb; }
  QSlider::handle:focus { background: white; }
  QPushButton { padding: 6px 14px; border: none; border-radius: 6px; background: #323c52; }
  QPushButton:hover, QPushButton:focus { background: #414e6a; }
  QPushButton:disabled { color: #6b7891; background: #232b3b; }
`;
