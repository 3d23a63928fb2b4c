import { dependencies, isActive, type Configuration } from '../configuration/configuration';
import { flawsOf } from '../configuration/flaws';
import { nearMisses } from '../configuration/near-miss';
import { Unavailable, Values } from '../configuration/values';
import { configFile } from '../project/config-file';
import { RULES } from '../rules/all';
import { advice, misleads, type Problem } from '../rules/problem';
import { MAX_PER_RULE, appliesTo, type Rule } from '../rules/rule';
import { COMMAND_LINE } from '../syntax/definition';
import { listed } from '../syntax/prose';
import { remember } from '../syntax/remember';
import { acceptancesOf, covers } from './accept';
import { commentRemoval } from './comments';
import { isOpen, type Finding } from './finding';
import { keepsOf } from './keep';
import { SEVERITIES, verdictOn } from './severity';

/** The findings that come from checking itself, not from one rule. */
export const META_RULES = {
  unknown: {
    id: 'unknown-value',
    about: 'A value depends on something outside the files, so the rules that need it did not run.',
  },
  stale: { id: 'unused-acceptance', about: 'A comment accepts a finding that is not there, or gives no reason.' },
  keep: {
    id: 'keep-unknown',
    about: 'A comment keeps a setting that the project does not have, so it protects nothing.',
  },
} as const;

/** Gives a problem its place and its severity. Nothing if one of its conditions is known not to hold. */
function toFinding(configuration: Configuration, rule: Omit<Rule, 'check'>, problem: Problem): Finding | [] {
  const { project, byId } = configuration;
  const { consequence, settings, fixes, at } = problem;
  const state = byId.get(settings[0] ?? '');
  const definition = state?.definition?.file === COMMAND_LINE ? state.others[0] : state?.definition;
  const home = configFile(project, state?.setting.file ?? '') ?? project.files[0];
  const span = definition?.valueSpan?.length ? definition.valueSpan : definition?.nameSpan;
  const place = at ?? { file: definition?.file ?? home?.path ?? '', span: span ?? { offset: 0, length: 0 } };
  const verdict = verdictOn(configuration, rule, problem, place.file);
  if (!verdict) return [];
  const { severity, caveat } = verdict;
  const message = caveat === undefined ? problem.message : `${problem.message} ${caveat}`;
  const proposals = fixes.filter((fix) => fix !== false && fix !== undefined);
  return { rule: rule.id, severity, consequence, message, settings, file: place.file, span: place.span, proposals };
}

/** A problem that a rule found, or the id of the unavailable value that kept the rule from running. */
type Outcome = { readonly rule: Rule; readonly problem: Problem } | { readonly rule: Rule; readonly lacks: string };

function run(rule: Rule, values: Values): Outcome[] {
  try {
    const problems = rule.check(values);
    if (!problems) return [];
    return ('message' in problems ? [problems] : problems.slice(0, MAX_PER_RULE)).map((problem) => ({ rule, problem }));
  } catch (error) {
    if (error instanceof Unavailable) return [{ rule, lacks: error.id }];
    throw error;
  }
}

/** Lists, for each unknown value, the rules that did not run because they need that value or a formula that uses it. */
function unknowns(configuration: Configuration, outcomes: readonly Outcome[]): Problem[] {
  const isUnknown = (id: string): boolean => configuration.byId.get(id)?.value.kind === 'unknown';
  const source = (id: string, depth = 0): string => {
    const state = configuration.byId.get(id);
    const input =
      state && depth < 10
        ? dependencies(configuration, state).find(({ setting, role }) => role !== 'own' && isUnknown(setting.id))
        : undefined;
    return input && state?.derived ? source(input.setting.id, depth + 1) : id;
  };
  return configuration.settings
    .filter(({ value }) => value.kind === 'unknown')
    .flatMap((state) => {
      const { setting, value, role } = state;
      if (
        value.kind !== 'unknown' ||
        role === 'own' ||
        !isActive(state) ||
        ['text', 'interval', 'fixed'].includes(setting.kind.is) ||
        source(setting.id) !== setting.id
      )
        return [];
      const rules = new Set(
        outcomes
          .filter((outcome) => 'lacks' in outcome && source(outcome.lacks) === setting.id)
          .map(({ rule }) => rule.id),
      );
      return advice(
        [setting.id],
        `The value of ${setting.name} is unknown: ${value.reason}. So these checks did not run: ${listed(['out-of-range', ...rules])}.`,
      );
    });
}

/**
 * Whether an `out-of-range` finding can be dropped, because another rule's error explains what is wrong with the value.
 */
function isExplained(finding: Finding, all: readonly Finding[], values: Values): boolean {
  const [id = ''] = finding.settings;
  if (finding.rule !== 'out-of-range') return false;
  const causes = values.follows(id) ? finding.settings : finding.severity === 'warning' ? [id] : [];
  return all.some(
    (other) =>
      other.severity === 'error' && other.rule !== finding.rule && other.settings.some((each) => causes.includes(each)),
  );
}

/**
 * Reports `keep` comments that name no setting. With a misspelt name, any fix could change the value that was meant.
 */
const idleKeeps = (configuration: Configuration): Problem[] =>
  keepsOf(configuration)
    .filter(({ settings }) => settings.length === 0)
    .slice(0, MAX_PER_RULE)
    .map(({ name, file, span }) => {
      const meant = nearMisses(configuration)(name)?.setting.name;
      const message = `This comment keeps ${name}, but there is no such setting.${meant ? ` Did you mean ${meant}?` : ''}`;
      return { ...misleads([], message), at: { file, span } };
    });

function withAcceptances(configuration: Configuration, findings: readonly Finding[]): Finding[] {
  const { project } = configuration;
  const acceptances = acceptancesOf(project);
  const stale = acceptances.filter((acceptance) => !findings.some((finding) => covers(acceptance, finding, project)));
  return [
    ...findings.map((finding) => {
      const reason = acceptances.find((acceptance) => covers(acceptance, finding, project))?.reason;
      return reason === undefined ? finding : { ...finding, accepted: reason };
    }),
    ...stale.slice(0, MAX_PER_RULE).flatMap((acceptance) => {
      const message =
        acceptance.reason === ''
          ? `This comment needs a reason to accept ${acceptance.rule}.`
          : `This comment accepts ${acceptance.rule}, but there is no such finding.`;
      const problem = advice([], message, {
        title: 'Remove the comment',
        wishes: [commentRemoval(project, acceptance)],
      });
      return toFinding(configuration, META_RULES.stale, { ...problem, at: acceptance });
    }),
  ];
}

/** Every finding of a configuration: errors first, accepted ones last. */
export const check = remember(6, (configuration: Configuration): readonly Finding[] => {
  // An integer type with the wrong sign or size is flawed, but rules can still use its width.
  const isUsable = (id: string): boolean => {
    const value = configuration.byId.get(id)?.value;
    return (
      value?.kind === 'type' &&
      value.type.category === 'integer' &&
      configuration.byId.get(id)?.setting.kind.is === 'type'
    );
  };
  const values = new Values(configuration, new Set([...flawsOf(configuration).keys()].filter((id) => !isUsable(id))));
  const outcomes = RULES.filter((rule) => appliesTo(rule, values.release, configuration.stated)).flatMap((rule) =>
    run(rule, values),
  );
  const all = [
    ...outcomes.flatMap((outcome) =>
      'problem' in outcome ? toFinding(configuration, outcome.rule, outcome.problem) : [],
    ),
    ...unknowns(configuration, outcomes).flatMap((problem) => toFinding(configuration, META_RULES.unknown, problem)),
    ...idleKeeps(configuration).flatMap((problem) => toFinding(configuration, META_RULES.keep, problem)),
  ];
  const order = (finding: Finding): number =>
    isOpen(finding) ? SEVERITIES.indexOf(finding.severity) : SEVERITIES.length;
  return withAcceptances(
    configuration,
    all.filter((finding) => !isExplained(finding, all, values)),
  ).sort((a, b) => order(a) - order(b));
});
