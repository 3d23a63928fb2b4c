import { evidenceOf } from '../../check/evidence';
import type { Finding } from '../../check/finding';
import { fixesFor } from '../../check/try-fixes';
import { isActive, uniqueName, type Configuration, type SettingState } from '../../configuration/configuration';
import { resolve } from '../../configuration/resolve';
import { Values } from '../../configuration/values';
import type { Deployment } from '../../deployment/deployment';
import { configFile } from '../../project/config-file';
import type { Context } from '../../project/context';
import { layerOf } from '../../project/layers';
import { positionIn } from '../../project/positions';
import { fileAt, homeOf, targetOf, type Project } from '../../project/project';
import { deploymentsOf, isComplete } from '../../sizing/deployments';
import { needsOf } from '../../sizing/needs';
import { isPortCount, isUnused } from '../../sizing/usage';
import { languageOf } from '../../syntax/definition';
import { folderName } from '../../syntax/paths';
import type { Value } from '../../syntax/value';
import type { Opened } from '../open';
import { sourceOf } from './place';

/**
 * For a file in the config directory, `file` starts at that directory. In a whole project `path` starts at the opened
 * folder.
 */
function jsonPlace(project: Project, path: string) {
  const home = homeOf(project);
  return {
    file: path.startsWith(home) ? path.slice(home.length) : path,
    ...(project.context && { path: sourceOf(project, path) }),
  };
}

function jsonProject(project: Project, { root, framework, libraries, toolchain }: Context) {
  return {
    root: folderName(root),
    framework: framework === undefined ? null : folderName(framework),
    libraries: libraries.map(folderName),
    toolchain,
    target: targetOf(project) ?? null,
    wordSize: project.wordSize,
  };
}

function jsonValue(value: Value | undefined): string | null {
  if (value?.kind === 'integer') return String(value.value);
  return value?.kind === 'type' ? value.type.name : null;
}

function jsonSetting(configuration: Configuration, state: SettingState) {
  const { project } = configuration;
  const { setting, definition, value } = state;
  const file = project.context && (definition ? fileAt(project, definition.file) : configFile(project, setting.file));
  return {
    name: setting.name,
    scope: (definition?.scope ?? setting.scope).join(
      (definition?.language ?? languageOf(setting.file)) === 'fpp' ? '.' : '::',
    ),
    ...jsonPlace(project, file?.path ?? definition?.file ?? setting.file),
    ...(project.context && file && { layer: layerOf(project, file).is }),
    line: definition ? positionIn(project, definition.file, definition.nameSpan.offset).line : null,
    text: definition?.text ?? null,
    value: definition?.form === 'enum' ? null : jsonValue(value),
    default: definition?.form === 'enum' ? null : jsonValue(state.default?.value),
    active: isActive(state),
    changed: state.changed,
    own: state.role === 'own',
    ...(isUnused(configuration, state) && { unused: true }),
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
    ...(fix.memory && { bytes: fix.memory.usual }),
    ...(fix.objections.length > 0 && { objections: fix.objections.map(({ kind, message }) => ({ kind, message })) }),
  }));
  const position = positionIn(configuration.project, file, span.offset);
  return {
    rule,
    severity,
    message,
    ...jsonPlace(configuration.project, file),
    ...position,
    settings: settings.map(nameOf),
    fixes,
    evidence: evidenceOf(finding, configuration.project.release),
    ...(accepted !== undefined && { accepted }),
  };
}

function jsonDeployment(deployment: Deployment) {
  const { name, topology, command, event, telemetry, parameter } = deployment;
  return {
    name: topology?.qualifiedName ?? name,
    complete: isComplete(deployment),
    commands: command.length,
    events: event.length,
    channels: telemetry.length,
    parameters: parameter.length,
  };
}

export function jsonReport({ project, detection }: Opened, findings: readonly Finding[]) {
  const configuration = resolve(project);
  const values = new Values(configuration);
  const deployments = deploymentsOf(configuration);
  const idle = configuration.settings.filter((state) => isPortCount(state) && isUnused(configuration, state));
  const needs = [...idle.map(({ setting }) => ({ setting: setting.id, least: 0 })), ...needsOf(configuration).values()];
  return {
    release: project.release,
    ...(!project.releaseChosen && {
      detection: { guess: detection.guess, reason: detection.reason, alternatives: detection.alternatives },
    }),
    ...(project.context && { project: jsonProject(project, project.context) }),
    settings: configuration.settings.map((state) => jsonSetting(configuration, state)),
    findings: findings.map((finding) => jsonFinding(configuration, finding)),
    ...(deployments.length > 0 && {
      deployments: deployments.map(jsonDeployment),
      needs: Object.fromEntries(needs.map(({ setting, least }) => [values.name(setting), least])),
    }),
  };
}
