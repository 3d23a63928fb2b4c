import { describeTally, type Finding } from '../check/finding';
import { fixesFor } from '../check/try-fixes';
import { isActive, uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import { positionIn } from '../project/positions';
import { fileAt } from '../project/project';
import { requirements } from '../sizing/needs';
import { languageOf } from '../syntax/definition';
import type { Value } from '../syntax/value';
import { REVIEW_PARTS, type ReviewPart, type Upgrade } from '../upgrade/upgrade';
import type { Opened } from './open';
import { line } from './output';

export function textReport({ project, detection, locationOf }: Opened, findings: readonly Finding[]): string {
  const lines = findings.map(({ file, span, severity, message, rule, accepted }) => {
    const { line: row, column } = positionIn(project, file, span.offset);
    const text =
      accepted === undefined ? `${severity}: ${message}` : `note: Accepted ${severity} (${accepted}): ${message}`;
    return `${fileAt(project, file) ? locationOf(file) : file}:${row}:${column}: ${text} [${rule}]`;
  });
  const how = project.releaseChosen ? '' : ` (${detection.guess ? 'a guess' : 'detected'}: ${detection.reason})`;
  return [...lines, `F´ ${project.release}${how}: ${describeTally(findings)}`].map(line).join('');
}

export function reviewReport(review: Upgrade['review']): string {
  const parts = (Object.keys(REVIEW_PARTS) as ReviewPart[]).filter((part) => review[part].length > 0);
  return parts
    .flatMap((part) => [
      `${REVIEW_PARTS[part]}:`,
      ...review[part].map(({ subject, detail }) => `  ${subject}: ${detail}`),
      '',
    ])
    .map(line)
    .join('');
}

function jsonValue(value: Value | undefined): string | null {
  if (value?.kind === 'integer') return String(value.value);
  return value?.kind === 'type' ? value.type.name : null;
}

function jsonSetting({ project }: Configuration, state: SettingState) {
  const { setting, definition, value } = state;
  return {
    name: setting.name,
    scope: (definition?.scope ?? setting.scope).join(
      languageOf(definition?.file ?? setting.file) === 'fpp' ? '.' : '::',
    ),
    file: definition?.file ?? setting.file,
    line: definition ? positionIn(project, definition.file, definition.nameSpan.offset).line : null,
    text: definition?.text ?? null,
    value: definition?.form === 'enum' ? null : jsonValue(value),
    default: definition?.form === 'enum' ? null : jsonValue(state.default?.value),
    active: isActive(state),
    changed: state.changed,
    own: state.role === 'own',
    ...('reason' in value && { reason: value.reason }),
  };
}

function jsonFinding(configuration: Configuration, finding: Finding) {
  const { rule, severity, message, file, span, settings, accepted } = finding;
  const nameOf = (id: string): string => {
    const state = configuration.byId.get(id);
    return state && state.setting.id !== state.setting.name ? uniqueName(configuration, state) : id;
  };
  const fixes = fixesFor(configuration.project, finding).map((fix) => ({
    title: fix.title,
    ...('set' in fix && { set: Object.fromEntries(Object.entries(fix.set).map(([id, text]) => [nameOf(id), text])) }),
  }));
  const position = positionIn(configuration.project, file, span.offset);
  return {
    rule,
    severity,
    message,
    file,
    ...position,
    settings: settings.map(nameOf),
    fixes,
    ...(accepted !== undefined && { accepted }),
  };
}

export function jsonReport({ project, detection }: Opened, findings: readonly Finding[]) {
  const configuration = resolve(project);
  const values = new Values(configuration);
  const needs = project.deployment && requirements(values, project.deployment);
  return {
    release: project.release,
    ...(!project.releaseChosen && {
      detection: { guess: detection.guess, reason: detection.reason, alternatives: detection.alternatives },
    }),
    settings: configuration.settings.map((state) => jsonSetting(configuration, state)),
    findings: findings.map((finding) => jsonFinding(configuration, finding)),
    ...(needs && { needs: Object.fromEntries(needs.map(({ setting, least }) => [values.name(setting), least])) }),
  };
}
