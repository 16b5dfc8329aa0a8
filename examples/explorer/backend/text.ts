import type { Entry } from './entry';

const units = ['kB', 'MB', 'GB', 'TB', 'PB'];
const pad = (value: number) => String(value).padStart(2, '0');

export function sizeText({ kind, size }: Entry): string {
  if (kind !== 'file') return { folder: '', broken: 'Broken link', unreadable: 'No access' }[kind];
  if (size < 1000) return `${size} B`;
  let unit = 0;
  while ((size /= 1000) >= 999.95) unit++;
  return `${size.toFixed(1)} ${units[unit]}`;
}

export function dateText({ kind, modified }: Entry): string {
  if (kind === 'unreadable') return '';
  const date = new Date(modified);
  const day = `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return `${day}  ${pad(date.getHours())}:${pad(date.getMinutes())}`;
}

export function countText(shown: number, all: number): string {
  const items = `${all.toLocaleString('en')} ${all === 1 ? 'item' : 'items'}`;
  return shown === all ? items : `${shown.toLocaleString('en')} of ${items}`;
}

export function problemText({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT') return 'This folder does not exist, or has been removed.';
  if (code === 'ENOTDIR') return 'This is not a folder.';
  if (code === 'EACCES' || code === 'EPERM') return 'You have no permission to read this folder.';
  return message;
}
