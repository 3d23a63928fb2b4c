import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const samplePath = (name) => fileURLToPath(new URL(name, import.meta.url));

export const sampleText = (name) => readFileSync(samplePath(name), 'utf8');

/** A JSON sample, with its maps restored. */
export const sampleData = (name) =>
  JSON.parse(sampleText(name), (_, value) => (value?.$map ? new Map(value.$map) : value));
