// Asking for a setting that does not exist ends a rule in silence. So this reads the source itself, and thereby every
// branch of it: each name that is written like a setting's must be one.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { catalogOf } from '../catalog/catalog';
import { ALL_SUBTOPOLOGIES } from '../catalog/files';
import { RELEASE_IDS } from '../catalog/releases';
import { PRIMITIVES } from '../syntax/value';

const sources = import.meta.glob(['./**/*.ts', '../sizing/*.ts', '../check/*.ts', '!**/*.{test,cases}.ts'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

const catalogs = RELEASE_IDS.map((release) => catalogOf(release));
const IDS = catalogs.flatMap(({ settings }) =>
  settings.flatMap(({ id, kind }) => [id, ...(kind.members ?? []).map(({ name }) => `${id}.${name}`)]),
);

/** The other names that rules use: of files, types, subtopologies, entries and choices, and last some single words. */
const OTHER_NAMES = [
  ...catalogs.flatMap(({ files }) => files.map(({ name }) => name)),
  ...catalogs.flatMap(({ settings }) =>
    settings.flatMap(({ name, kind }) => [
      name,
      ...(kind.members ?? []).map((each) => each.name),
      ...(kind.options ?? []).map(({ text }) => text),
    ]),
  ),
  ...PRIMITIVES.keys(),
  ...ALL_SUBTOPOLOGIES,
  ...catalogs.flatMap(({ settings }) => settings.flatMap(({ subject }) => subject?.item ?? [])),
  // The presets give these once for both Com subtopologies.
  ...IDS.flatMap((id) => id.split(/^ComCcsdsConfig\./)[1] ?? []),
  ...['FILTER', 'INPUT', 'SEND', 'SignedSize', 'Platform*Type', 'PRIu64', 'POSIX', 'PingSend', '*.frameAccumulator'],
  ...['AUTOCODER_INPUTS', 'HEADERS', 'SOURCES', 'DEFAULT', '*AliasAc.h', '*FpConfig.', '*Topology'],
];
const KNOWN = new Set([...IDS, ...OTHER_NAMES]);

/** A component, a type or an instance, such as `Svc.TlmChan` or `ComCcsds.comQueue`. */
const OF_THE_MODEL = new RegExp(`^(Svc|Drv|Fw|Os|${ALL_SUBTOPOLOGIES.join('|')})\\.`);

/** One word with a capital inside it, or an underscore after a capital. */
const isWrittenLikeAnId = (text) => /^[A-Z][\w.*]*$/.test(text) && /.[A-Z_]/.test(text) && !OF_THE_MODEL.test(text);

/** The strings and keys of a source. In a template, `*` stands for each part that is filled in. */
function namesIn(path, text) {
  const names = [];
  (function visit(node) {
    if (ts.isStringLiteralLike(node)) names.push(node.text);
    else if (ts.isTemplateExpression(node))
      names.push([node.head, ...node.templateSpans.map(({ literal }) => literal)].map((each) => each.text).join('*'));
    else if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) names.push(node.name.text);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  return names;
}

function strangeNamesIn(path, text) {
  const isKnown = (name) =>
    KNOWN.has(name) || [...KNOWN].some((known) => new RegExp(`^${name.replaceAll('*', '.+')}$`).test(known));
  return [...new Set(namesIn(path, text))].filter(
    (name) => isWrittenLikeAnId(name.replace(/^\*/, 'X')) && !isKnown(name),
  );
}

test.each(Object.keys(sources))('%s names only settings that exist', (path) => {
  expect(strangeNamesIn(path, sources[path])).toEqual([]);
});

test('a misspelt id is noticed in a string, a key and a template', () => {
  const source = "v.number('HealthPingPort'); x = { FW_COM_BUFER_MAX_SIZE: 1 }; v.on(`FW_${kind}_HANDEL_MAX_SIZE`);";
  expect(strangeNamesIn('rule.ts', `${source} v.number('HealthPingPorts')`)).toEqual([
    'HealthPingPort',
    'FW_COM_BUFER_MAX_SIZE',
    'FW_*_HANDEL_MAX_SIZE',
  ]);
});
