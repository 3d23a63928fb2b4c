import * as z from 'zod/mini';
import { RELEASE_IDS } from '../../catalog/releases';
import { configFile } from '../../project/config-file';
import { editableModelFiles } from '../../project/current-model';
import { defaultFiles } from '../../project/default-files';
import { UTF8, roleByName, type Project, type Role } from '../../project/project';
import { ROLES } from '../../project/roles';
import type { Source } from '../../syntax/definition';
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

const file = z.object({
  ...content,
  path: z.string(),
  origin: z.enum(['imported', 'generated']),
  original: z.object(content),
});

const project1 = z.object({
  release: z.enum(RELEASE_IDS),
  releaseChosen: z.boolean(),
  files: z.array(file),
  flags: z.array(z.string()),
  wordSize: z.literal([32, 64]),
  link: z.optional(z.enum(['ComCcsds', 'ComFprime'])),
  baseline: z.optional(directory),
  beforeUpgrade: z.optional(z.object({ release: z.enum(RELEASE_IDS), files: directory })),
  deployment: z.optional(deployment),
  newer: z.optional(z.boolean()),
});

const source = z.object({ path: z.string(), text: z.string() });
const modelFile = z.extend(source, { rank: z.number() });
const top = z.object({
  path: z.string(),
  name: z.string(),
  folder: z.string(),
  isLeftOut: z.boolean(),
  dividers: z.optional(z.number()),
});

const context2 = z.object({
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
  model: z.optional(z.object({ files: z.array(modelFile), tops: z.array(top) })),
});

const project2 = z.extend(project1, {
  context: z.optional(context2),
  only: z.optional(z.string()),
  folder: z.optional(z.string()),
  target,
  included: z.optional(z.array(z.object({ path: z.string(), text: z.optional(z.string()) }))),
  unread: z.optional(texts),
});

const model3 = z.object({
  files: z.array(
    z.extend(modelFile, {
      isOwn: z.optional(z.boolean()),
      outline: z.optional(z.object({ defines: texts, includes: texts })),
    }),
  ),
  tops: z.array(z.extend(top, { unreadAt: z.optional(site), fixedInCode: z.optional(texts) })),
  places: z.optional(
    z.object({
      folders: texts,
      registered: z.array(z.object({ folder: z.string(), site })),
      passedOver: texts,
      code: z.array(source),
    }),
  ),
  absent: z.optional(texts),
  missing: z.optional(z.array(z.object({ path: z.string(), site }))),
  sawEveryFile: z.optional(z.boolean()),
});

const project3 = z.extend(project2, {
  files: z.array(z.extend(file, { role: z.enum(Object.keys(ROLES) as Role[]) })),
  deployment: z.optional(z.extend(deployment, { fullName: z.optional(z.string()), belongsTo: z.optional(z.string()) })),
  context: z.optional(z.extend(context2, { model: z.optional(model3) })),
});

const drafts = z.record(z.string(), z.object({ setting: z.string(), text: z.string(), problem: z.string() }));

const stored = <Format extends number, Shape extends z.ZodMiniType>(format: Format, project: Shape) =>
  z.object({ format: z.literal(format), project: z.optional(project), closed: z.optional(project), drafts });

/** What the browser keeps. Once a format has been released, any change to it needs a new number and a migration. */
const formats = z.discriminatedUnion('format', [stored(1, project1), stored(2, project2), stored(3, project3)]);

export interface Saved extends Snapshot {
  readonly closed: Project | undefined;
}

/** A closed project is kept only until another one is opened in its place. */
export const toSaved = ({ project, drafts, closed }: Saved) => ({
  format: 3,
  project,
  drafts,
  closed: project ? undefined : closed,
});

/**
 * Format 2 had no roles, and kept the model's texts without their encodings. A text in plain ASCII is the same in every
 * encoding that FPP reads, so its file becomes editable. Any other stays read-only until the folder is opened again.
 */
function fromFormat2(old: z.infer<typeof project2>): Project {
  const project = { ...old, files: old.files.map((each) => ({ ...each, role: roleByName(each.path) })) };
  const ifAscii = ({ text }: Source) => (/^\p{ASCII}*$/u.test(text) ? { text, encoding: UTF8 } : undefined);
  const model = project.context ? editableModelFiles(project.context, project, ifAscii) : [];
  return { ...project, files: [...project.files, ...model] };
}

/** Format 1 had no whole projects, and did not know one file of v4.2. */
function fromFormat1(old: z.infer<typeof project1>): Project {
  const project = fromFormat2(old);
  const added = defaultFiles(project.release).filter(
    ({ path }) => path === 'ComLoggerTeeConfig.fpp' && !configFile(project, path),
  );
  return { ...project, files: [...project.files, ...added] };
}

/** Throws if the data is damaged or comes from a later version. */
export function parseSaved(data: unknown): Saved {
  const saved = formats.parse(data);
  function current(key: 'project' | 'closed'): Project | undefined {
    if (saved.format === 3) return saved[key];
    const old = saved[key];
    return old && (saved.format === 1 ? fromFormat1 : fromFormat2)(old);
  }
  return { project: current('project'), drafts: saved.drafts, closed: current('closed') };
}
