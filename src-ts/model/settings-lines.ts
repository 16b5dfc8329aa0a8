/** Reads what CMake has written as one `key=value;value` line for each setting. */
export function parseSettingsLines(text: string): (key: string) => string[] {
  const lines = text.split(/\r?\n/);
  return (key) =>
    (lines.find((line) => line.startsWith(`${key}=`)) ?? '')
      .slice(key.length + 1)
      .split(';')
      .filter(Boolean);
}
