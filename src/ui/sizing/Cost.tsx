import { useEffect, useState } from 'react';
import { costOf } from '../../sizing/memory';
import { useEditor } from '../state/editor';
import { describeCost } from './describe';

/** Each cost reads the project once more, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

export default function Cost({ id }: { readonly id: string }) {
  const [text, setText] = useState<string>();
  useEffect(() => {
    let timer: number | undefined;
    function schedule(): void {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        const { project } = useEditor.getState();
        setText(project && describeCost(costOf(project, id)));
      }, PAUSE_MS);
    }
    schedule();
    const unsubscribe = useEditor.subscribe((now, before) => now.project !== before.project && schedule());
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [id]);
  return (
    text && (
      <span className="tag cost" title="Memory, against this setting’s default">
        {text}
      </span>
    )
  );
}
