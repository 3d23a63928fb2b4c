import { Component, type ReactNode } from 'react';
import { downloadBareFiles } from '../actions/download';
import { latestState, replaceProject, undo, useEditor } from '../state/editor';

interface State {
  readonly crash: string | undefined;
}

/** If drawing the page fails, the files are still in the store. This page lets the user download them. */
export class Rescue extends Component<{ readonly children: ReactNode }, State> {
  override state: State = { crash: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { crash: String(error) };
  }

  override render(): ReactNode {
    if (this.state.crash === undefined) return this.props.children;
    const { project, past } = useEditor.getState();
    const retry = (first?: () => void) => () => {
      first?.();
      this.setState({ crash: undefined });
    };
    return (
      <main className="welcome" role="alert">
        <h1>The editor ran into a fault</h1>
        <p className="lead">Your files are intact. Download them first, then try again.</p>
        <pre className="crash">{this.state.crash}</pre>
        <div className="cluster">
          {project && (
            <button
              type="button"
              className="button primary"
              onClick={() => void downloadBareFiles(latestState().project ?? project)}
            >
              Download the files
            </button>
          )}
          <button type="button" className="button" onClick={retry()}>
            Try again
          </button>
          {past.length > 0 && (
            <button type="button" className="button" onClick={retry(undo)}>
              Undo the last step
            </button>
          )}
          <button
            type="button"
            className="button"
            onClick={retry(() => replaceProject('closing the project', undefined))}
          >
            Go to the start page
          </button>
        </div>
      </main>
    );
  }
}
