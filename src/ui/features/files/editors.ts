import { lineStartsOf } from '../../../project/positions';
import type { ProjectFile } from '../../../project/project';
import { useDisplay } from '../../state/display';
import { endRun, latestState, useEditor } from '../../state/editor';
import { useTheme } from '../../state/theme';
import { useView } from '../../state/view';
import { assist, markersOf } from './hovers-and-fixes';
import { disposeModels, modelOf, originalModelOf } from './models';
import { monaco } from './monaco';
import { rangeOf, type Range } from './monaco-text';
import { shownFile } from './shown-file';

const OPTIONS: monaco.editor.IEditorOptions = {
  automaticLayout: true,
  fontSize: 12,
  lineHeight: 19,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  padding: { top: 8, bottom: 8 },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  fixedOverflowWidgets: true,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  renderWhitespace: 'none',
  renderLineHighlightOnlyWhenFocus: true,
  guides: { indentation: false },
  unusualLineTerminators: 'off',
  autoIndent: 'keep',
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoClosingComments: 'never',
  // Tab leaves the editor, so that it is no trap for the keyboard. Ctrl+M makes it indent.
  tabFocusMode: true,
};

/** Monaco discards these labels if they are given when the editor is created, so they are set afterwards. */
const DIFF_LABELS: monaco.editor.IDiffEditorConstructionOptions = {
  originalAriaLabel: 'Original text',
  modifiedAriaLabel: 'Changed text',
};

/** The place to highlight: the one that was asked for, or the value of the setting that has the focus. */
function targetIn(file: ProjectFile): Range | undefined {
  const { setting, spot } = useView.getState();
  const definition = useEditor.getState().configuration?.byId.get(setting ?? '')?.definition;
  const span = spot ?? (definition?.file === file.path ? definition.nameSpan : undefined);
  return span && rangeOf(lineStartsOf(file), span);
}

/** Puts the source and changes editors in an element and keeps them in step with the stores. Returns a function that removes them. */
export function mountEditors(host: HTMLElement): () => void {
  const [sourceHost, changesHost] = [
    host.appendChild(document.createElement('div')),
    host.appendChild(document.createElement('div')),
  ];
  const options = {
    ...OPTIONS,
    fontFamily: getComputedStyle(host).getPropertyValue('--mono'),
    theme: useTheme.getState().theme,
  };
  const source = monaco.editor.create(sourceHost, { ...options, model: null, ariaLabel: 'File text' });
  const highlight = source.createDecorationsCollection();
  const scrolls = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();
  let changes: monaco.editor.IStandaloneDiffEditor | undefined;
  /**
   * The caret moves to the highlighted line only once Monaco has the focus. If it were there already, Monaco would
   * measure its position after each key in the form.
   */
  let mustPlaceCaret = false;
  let mustReveal = true;
  let frame = 0;

  function compare(file: ProjectFile, modified: monaco.editor.ITextModel): void {
    changes ??= monaco.editor.createDiffEditor(changesHost, {
      ...options,
      readOnly: true,
      renderSideBySide: false,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      ignoreTrimWhitespace: false,
      hideUnchangedRegions: { enabled: true, contextLineCount: 4 },
    });
    changes.updateOptions(DIFF_LABELS);
    const original = originalModelOf(file);
    if (changes.getModel()?.modified !== modified) changes.setModel({ original, modified });
  }

  function draw(): void {
    cancelAnimationFrame(frame);
    frame = 0;
    // Following a project that lacks the waiting keys would take them out of Monaco's text again.
    const { project } = latestState();
    const { file: wanted, comparing } = useView.getState();
    const file = project && shownFile(project, wanted);
    if (!file) return;
    const model = modelOf(file);
    const previous = source.getModel();
    if (previous !== model) {
      if (previous) scrolls.set(previous, source.saveViewState());
      source.setModel(model);
      source.restoreViewState(scrolls.get(model) ?? null);
    }
    sourceHost.hidden = comparing;
    changesHost.hidden = !comparing;
    if (comparing) compare(file, model);
    else if (changes?.getModel()) changes.setModel(null);

    monaco.editor.setModelMarkers(model, 'fprime-config', markersOf(file));

    const range = targetIn(file);
    if (range?.startLineNumber !== highlight.getRange(0)?.startLineNumber) {
      highlight.set(
        range
          ? [
              {
                range,
                options: { isWholeLine: true, className: 'focused-line', linesDecorationsClassName: 'focused-margin' },
              },
            ]
          : [],
      );
    }
    if (mustReveal && range && !comparing) {
      source.layout();
      mustPlaceCaret = true;
      source.revealLineInCenterIfOutsideViewport(range.startLineNumber, monaco.editor.ScrollType.Immediate);
    }
    mustReveal = false;
    if (mustPlaceCaret && source.hasTextFocus()) {
      mustPlaceCaret = false;
      if (range) source.setPosition({ lineNumber: range.startLineNumber, column: range.startColumn });
    }
  }

  const disposables = [
    ...assist(),
    source.onDidFocusEditorText(draw),
    source.onDidBlurEditorText(endRun),
    source.onDidChangeCursorPosition(({ reason, source: cause }) => {
      if (reason === monaco.editor.CursorChangeReason.Explicit && cause !== 'api') endRun();
    }),
  ];
  const subscriptions = [
    useEditor.subscribe((now, before) => {
      if (now.project === before.project && now.burst === before.burst) return;
      // The spot is an offset into the old text, so it no longer points to the right place.
      if (now.project !== before.project && useView.getState().spot) useView.setState({ spot: undefined });
      // Waiting for an animation frame would let a key land in Monaco's outdated text.
      queueMicrotask(draw);
    }),
    useView.subscribe((now, before) => {
      mustReveal ||=
        now.setting !== before.setting ||
        now.file !== before.file ||
        now.pane !== before.pane ||
        now.comparing !== before.comparing ||
        (now.spot !== undefined && now.spot !== before.spot);
      // Wait for the next frame, when the pane has its new size.
      frame ||= requestAnimationFrame(draw);
    }),
    useDisplay.subscribe(() => {
      mustReveal = true;
      frame ||= requestAnimationFrame(draw);
    }),
    useTheme.subscribe(({ theme }) => monaco.editor.setTheme(theme)),
  ];
  void document.fonts.load(`12px ${options.fontFamily}`).then(monaco.editor.remeasureFonts);
  draw();

  return () => {
    cancelAnimationFrame(frame);
    for (const unsubscribe of subscriptions) unsubscribe();
    for (const each of [...disposables, source, changes]) each?.dispose();
    disposeModels();
    host.replaceChildren();
  };
}
