import { isOpen, type Finding } from '../../../check/finding';
import { describeFix, fixesFor } from '../../../check/try-fixes';
import { settingsNamed } from '../../../configuration/configuration';
import { descriptionOf } from '../../../configuration/description';
import { lineStartsOf } from '../../../project/positions';
import type { ProjectFile } from '../../../project/project';
import type { Fix } from '../../../rules/fix';
import { endOf } from '../../../syntax/text';
import { valueText } from '../../../syntax/value';
import { takeFix } from '../../actions/findings';
import { isInBurst, latestState, markedFindings, useEditor } from '../../state/editor';
import { fileOf } from './models';
import { monaco } from './monaco';
import { offsetAt, rangeOf } from './monaco-text';

const LANGUAGES = ['cpp', 'ini', 'fpp', 'plaintext'];
const TAKE_FIX = 'fprime-config.fix';
const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

const findingsIn = ({ path }: ProjectFile, findings: readonly Finding[]): Finding[] =>
  findings.filter((finding) => finding.file === path && isOpen(finding));

export function markersOf(file: ProjectFile): monaco.editor.IMarkerData[] {
  return findingsIn(file, markedFindings(useEditor.getState())).map(({ span, message, severity, rule }) => ({
    ...rangeOf(lineStartsOf(file), span),
    message,
    severity: SEVERITIES[severity],
    code: rule,
  }));
}

/** A hover is Markdown, and a user's text must stay text in it. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function provideHover(model: monaco.editor.ITextModel, position: monaco.Position): monaco.languages.Hover | undefined {
  const { configuration } = latestState();
  const file = fileOf(model);
  const word = model.getWordAtPosition(position);
  if (!configuration || !file || !word) return undefined;
  const offset = offsetAt(file.text, lineStartsOf(file), { line: position.lineNumber, column: position.column });
  const here = configuration.settings.find(
    ({ definition }) =>
      definition?.file === file.path && definition.nameSpan.offset <= offset && offset <= endOf(definition.nameSpan),
  );
  // In a model file a word such as cmdDisp names an instance, and only seems to be the setting QueueSizes.cmdDisp.
  const named = settingsNamed(configuration, word.word).filter(
    ({ setting }) => file.role !== 'model' || setting.scope.length === 0,
  );
  const state = here ?? named[0];
  if (!state) return undefined;
  const { setting, value, default: standard } = state;
  const [now, usual] = [valueText(value), standard && valueText(standard.value)];
  const result =
    'reason' in value
      ? `No value: ${value.reason}`
      : now && `Value ${now}${usual === undefined ? '' : `, default ${usual}`}`;
  const parts = [
    `**${plain(setting.title)}**`,
    plain(descriptionOf(configuration, state)),
    plain(setting.kind.is === 'list' ? '' : (result ?? '')),
  ];
  return {
    range: new monaco.Range(position.lineNumber, word.startColumn, position.lineNumber, word.endColumn),
    contents: [{ value: parts.filter(Boolean).join('\n\n') }],
  };
}

function provideCodeActions(
  model: monaco.editor.ITextModel,
  range: monaco.Range,
  { trigger }: monaco.languages.CodeActionContext,
): monaco.languages.CodeActionList | undefined {
  // Monaco also asks by itself, to show its light bulb. Trying fixes would hold up a key, and it asks again at the pause.
  if (trigger === monaco.languages.CodeActionTriggerType.Auto && isInBurst()) return undefined;
  const { project, findings } = latestState();
  const file = fileOf(model);
  const actions = (project && file ? findingsIn(file, findings) : []).flatMap((finding) => {
    const lines = file && rangeOf(lineStartsOf(file), finding.span);
    if (
      !project ||
      !lines ||
      lines.startLineNumber > range.endLineNumber ||
      lines.endLineNumber < range.startLineNumber
    )
      return [];
    return fixesFor(project, finding).map((fix) => ({
      title: describeFix(fix),
      kind: 'quickfix',
      command: { id: TAKE_FIX, title: fix.title, arguments: [fix] },
    }));
  });
  return { actions, dispose: () => undefined };
}

/** Hovers and quick fixes, from the same settings and findings as the form. */
export const assist = (): monaco.IDisposable[] => [
  monaco.languages.registerHoverProvider(LANGUAGES, { provideHover }),
  monaco.languages.registerCodeActionProvider(
    LANGUAGES,
    { provideCodeActions },
    { providedCodeActionKinds: ['quickfix'] },
  ),
  monaco.editor.registerCommand(TAKE_FIX, (_, fix: Fix) => takeFix(fix)),
];
