import * as z from 'zod/mini';
import { RELEASE_IDS } from '../../catalog/releases';
import { configFile } from '../../project/config-file';
import { defaultFiles } from '../../project/default-files';
import type { Project } from '../../project/project';
import type { Snapshot } from './editor';

const content = {
  text: z.string(),
  encoding: z.object({
    charset: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'binary']),
    bom: z.boolean(),
  }),
};

const numbers = z.array(z.number());
const counts = z.record(z.string(), z.number());
const named = { name: z.string(), id: z.number() };
const items = z.array(
  z.object({
    ...named,
    arguments: z.number(),
    fatal: z.optional(z.boolean()),
    bytes: z.number(),
    typed: counts,
    strings: numbers,
    innerStrings: z.number(),
    innerCharacters: z.number(),
  }),
);

const deployment = z.object({
  name: z.string(),
  file: z.string(),
  widths: counts,
  command: items,
  event: items,
  telemetry: items,
  parameter: items,
  packetSets: z.array(z.object({ packets: z.array(z.object({ ...named, channels: numbers })), channels: z.number() })),
});

const directory = z.array(z.object({ ...content, path: z.string() }));

const layer = z.array(z.object({ ...content, path: z.string(), source: z.string() }));
const texts = z.array(z.string());
const site = z.object({ file: z.string(), offset: z.number() });
const target = z.optional(z.enum(['posix', 'other']));

const project1 = z.object({
  release: z.enum(RELEASE_IDS),
  releaseChosen: z.boolean(),
  files: z.array(
    z.object({ ...content, path: z.string(), origin: z.enum(['imported', 'generated']), original: z.object(content) }),
  ),
  flags: z.array(z.string()),
  wordSize: z.literal([32, 64]),
  link: z.optional(z.enum(['ComCcsds', 'ComFprime'])),
  baseline: z.optional(directory),
  beforeUpgrade: z.optional(z.object({ release: z.enum(RELEASE_IDS), files: directory })),
  deployment: z.optional(deployment),
  newer: z.optional(z.boolean()),
});

const context = z.object({
  name: z.string(),
  root: z.string(),
  projectRoot: z.string(),
  framework: z.optional(z.string()),
  libraries: texts,
  toolchain: z.string(),
  scripts: z.map(z.string(), z.string()),
  folders: z.map(z.string(), texts),
  detection: z.object({
    release: z.enum(RELEASE_IDS),
    alternatives: z.array(z.enum(RELEASE_IDS)),
    guess: z.boolean(),
    reason: z.string(),
  }),
  checkout: z.optional(layer),
  overlays: layer,
  strays: texts,
  otherRoots: texts,
  toolchains: texts,
  target,
  platformTypes: z.record(z.string(), z.string()),
  home: z.string(),
  list: z.string(),
  constants: z.optional(z.string()),
  model: z.optional(
    z.object({
      files: z.array(z.object({ path: z.string(), text: z.string(), rank: z.number() })),
      tops: z.array(
        z.object({
          path: z.string(),
          name: z.string(),
          folder: z.string(),
          isLeftOut: z.boolean(),
          dividers: z.optional(z.number()),
          unreadAt: z.optional(site),
          fixedInCode: z.optional(texts),
        }),
      ),
      missing: z.optional(z.array(z.object({ path: z.string(), site }))),
      sawEveryFile: z.optional(z.boolean()),
    }),
  ),
});

const project2 = z.extend(project1, {
  deployment: z.optional(z.extend(deployment, { fullName: z.optional(z.string()), belongsTo: z.optional(z.string()) })),
  context: z.optional(context),
  only: z.optional(z.string()),
  folder: z.optional(z.string()),
  target,
  included: z.optional(z.array(z.object({ path: z.string(), text: z.optional(z.string()) }))),
  unread: z.optional(texts),
});

const drafts = z.record(z.string(), z.object({ setting: z.string(), text: z.string(), problem: z.string() }));

/** What the browser keeps. A change to this shape needs a new number, unless it only adds a key that may be absent. Format 2 only adds to 1, whose projects have no context. */
const formats = z.discriminatedUnion('format', [
  z.object({ format: z.literal(1), project: z.optional(project1), closed: z.optional(project1), drafts }),
  z.object({ format: z.literal(2), project: z.optional(project2), closed: z.optional(project2), drafts }),
]);

export interface Saved extends Snapshot {
  readonly closed: Project | undefined;
}

/** A closed project is kept only until another one is opened in its place. */
export const toSaved = ({ project, drafts, closed }: Saved) => ({
  format: 2,
  project,
  drafts,
  closed: project ? undefined : closed,
});

/** Format 1 did not know this file of v4.2. */
function withLaterFiles(project: Project): Project {
  const added = defaultFiles(project.release).filter(
    ({ path }) => path === 'ComLoggerTeeConfig.fpp' && !configFile(project, path),
  );
  return { ...project, files: [...project.files, ...added] };
}

/** Throws if the data is damaged or comes from a later version. */
export function parseSaved(data: unknown): Saved {
  const { format, project, drafts, closed } = formats.parse(data);
  const current = (stored: Project | undefined) => (stored && format === 1 ? withLaterFiles(stored) : stored);
  return { project: current(project), drafts, closed: current(closed) };
}
