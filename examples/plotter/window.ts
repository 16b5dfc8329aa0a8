import { Qt } from 'qtnode';
import { PlotSettings } from 'qtnode/plotter';
import { QHBoxLayout, QLabel, QPushButton, QSlider, QVBoxLayout, QWidget } from 'qtnode/widgets';
import { Formula } from './formula';
import { styleSheet } from './style-sheet';
import { TracingPlotter } from './tracing-plotter';

/** Adds a slider for a number from 0 to `maximum`, in hundredths. */
function addSlider(row: QHBoxLayout, name: string, value: number, maximum: number): QSlider {
  const slider = new QSlider(Qt.Horizontal);
  slider.objectName = name;
  slider.setRange(0, maximum * 100);
  const reading = new QLabel();
  reading.minimumWidth = 56;
  slider.valueChanged.connect((hundredths) => (reading.text = (hundredths / 100).toFixed(2)));
  slider.value = value * 100;
  for (const widget of [new QLabel(name), slider, reading]) row.addWidget(widget);
  return slider;
}

/** Shows how a weight on a spring comes to rest. */
export function showWindow(): void {
  const plotter = new TracingPlotter();
  const home = new PlotSettings(0, 10, -11, 11);
  plotter.setSettings(home);

  const controls = new QHBoxLayout();
  controls.setContentsMargins(24, 14, 24, 14);
  controls.spacing = 12;
  const frequency = addSlider(controls, 'Frequency', 0.6, 2);
  const damping = addSlider(controls, 'Damping', 0.25, 1);
  for (const slider of [frequency, damping]) slider.valueChanged.connect(() => plotter.update());

  const limit = (t: number): number => (t < 0 ? NaN : 10 * Math.exp((-damping.value / 100) * t));
  const phase = (t: number): number => 2 * Math.PI * (frequency.value / 100) * t;
  const envelope = new Formula('Envelope', '#9aa7bd', limit);
  envelope.style = Qt.DashLine;
  plotter.addCurve(envelope);
  plotter.addCurve(new Formula('Pulled', '#4cc9f0', (t) => limit(t) * Math.cos(phase(t))));
  plotter.addCurve(new Formula('Struck', '#ff8fab', (t) => limit(t) * Math.sin(phase(t))));

  const reset = new QPushButton('Reset view');
  reset.enabled = false;
  reset.clicked.connect(() => plotter.setSettings(home));
  plotter.settingsChanged.connect((settings) => (reset.enabled = !settings.equals(home)));
  controls.addWidget(reset);

  const window = new QWidget();
  const column = new QVBoxLayout(window);
  column.setContentsMargins(0, 0, 0, 0);
  column.spacing = 0;
  column.addWidget(plotter);
  column.addLayout(controls);
  window.windowTitle = 'A weight on a spring';
  window.styleSheet = styleSheet;
  window.resize(860, 500);
  // A window that is visible is not collected.
  window.show();
}
