import { catalogOf } from '../catalog/catalog';
import { existsIn, type Lifetime, type ReleaseId } from '../catalog/releases';
import type { Values } from '../configuration/values';
import { resetValues } from '../edit/set-value';
import type { Project, ProjectFile } from '../project/project';
import { unbracketed } from '../syntax/spelling';
import { excerpt, type Span } from '../syntax/text';
import { valueText } from '../syntax/value';

export const SEVERITIES = ['error', 'warning', 'note'] as const;

/**
 * An error: the framework's core does not build, or is certain to misbehave. A warning: it fails for some
 * components, targets or projects, or breaks the standard ground system. A note: worth knowing, nothing to do.
 */
export type Severity = (typeof SEVERITIES)[number];

export type Fix = {
  readonly title: string;
  /** Set where it gives up the project's own value for the default. */
  readonly restoresDefault?: boolean;
} & ({ readonly set: Readonly<Record<string, string>> } | { readonly apply: (project: Project) => Project });

export interface Problem {
  readonly severity: Severity;
  readonly message: string;
  readonly settings: readonly string[];
  readonly fixes?: readonly (Fix | false | undefined)[];
  /** Set on a warning that becomes an error where what it concerns is in a topology. */
  readonly isFatal?: boolean;
  /** Where it is, if not at the first setting. */
  readonly at?: { readonly file: string; readonly span: Span };
}

/** Several rules may share an id, as when one check applies to four kinds of string. */
export interface Rule extends Lifetime {
  readonly id: string;
  /** What it guards against, for the reference. Of the rules that share an id, one saying so is enough. */
  readonly about?: string;
  /** The file of F´, or the tool, that makes it true. Of the rules that share an id, one saying so is enough. */
  readonly source?: string;
  /** The setting that it is about, where only some releases have that. It applies to those alone. */
  readonly subject?: string;
  /** Set where it holds only for Linux and its kin. It does not run for another target. */
  readonly posix?: boolean;
  /** The components without which its warnings and notes go away: these, or the users of a finding's first setting. */
  readonly concerns?: readonly string[] | 'users';
  /** Set where it only suspects what a whole model tells for certain. */
  readonly suspects?: boolean;
  /** As on a problem, for all of them. */
  readonly isFatal?: boolean;
  /** Asking `values` for a value that is unavailable ends the check. */
  readonly check: (values: Values) => Problem | readonly Problem[] | false | undefined;
}

/** A checkout may have other settings than its release. */
export const appliesTo = (rule: Rule, release: ReleaseId, settings = catalogOf(release).settings): boolean =>
  existsIn(rule, release) && (rule.subject === undefined || settings.some(({ id }) => id === rule.subject));

/** A badly damaged file can break one rule thousands of times. The rest show as these are mended. */
export const MAX_PER_RULE = 100;

export const error = (
  settings: Problem['settings'],
  message: string,
  ...fixes: NonNullable<Problem['fixes']>
): Problem => ({ severity: 'error', settings, message, fixes });

export const warning: typeof error = (...details) => ({ ...error(...details), severity: 'warning' });

export const note: typeof error = (...details) => ({ ...error(...details), severity: 'note' });

/** A fix that moves one number. */
export function moveTo(values: Values, id: string, target: number): Fix {
  const { value } = values.state(id);
  const verb = value.kind !== 'integer' ? 'Set' : target > value.value ? 'Raise' : 'Lower';
  return { title: `${verb} ${values.name(id)} to ${target}`, set: { [id]: String(target) } };
}

export const setTo = (values: Values, id: string, text: string): Fix => ({
  title: `Set ${values.name(id)} to ${text}`,
  set: { [id]: text },
});

export const turn = (values: Values, id: string, on: boolean): Fix => ({
  title: `Turn ${values.name(id)} ${on ? 'on' : 'off'}`,
  set: { [id]: on ? '1' : '0' },
});

/** A fix that puts the default in place of the project's own value, and says so. */
export function restore(values: Values, id: string): Fix | undefined {
  const { default: standard, derived, setting, definition } = values.state(id);
  if (!standard) return undefined;
  if (setting.kind.is === 'list')
    return {
      title: `Restore the default entries of ${setting.name}`,
      restoresDefault: true,
      apply: (project) => resetValues(project, [id]),
    };
  const text = standard.text.replace(/^\((\w+)\)$/, '$1') || (valueText(standard.value) ?? '');
  const title =
    derived && setting.kind.is === 'integer'
      ? `Restore the formula of ${setting.name}`
      : `Set ${values.name(id)} to its default, ${text},`;
  const own = excerpt(unbracketed(definition?.text ?? ''));
  return {
    title: own === '' ? title.replace(/,$/, '') : `${title} in place of ${own}`,
    restoresDefault: true,
    set: { [id]: text },
  };
}

export const atTop = ({ path }: ProjectFile) => ({ file: path, span: { offset: 0, length: 0 } });
