import { useState } from 'react';
import type { Collision } from '../../../export/catch-up';
import type { Side } from '../../../export/merge-text';
import { Dialog } from '../../controls/Dialog';
import './export.css';

const SIDES = [
  { side: 'mine', title: 'Keep mine', whole: 'Writes the file again, with your edits.' },
  { side: 'theirs', title: 'Take the disk’s', whole: 'Drops your edits of it.' },
] as const;

const MAX_SHOWN = 2000;

interface Props {
  readonly collisions: readonly Collision[];
  readonly answer: (sides: readonly Side[] | undefined) => void;
}

export default function CollisionDialog({ collisions, answer }: Props) {
  const [sides, setSides] = useState<readonly (Side | undefined)[]>(collisions.map(() => undefined));
  return (
    <Dialog
      title="Changed here and on disk"
      wide
      closeLabel="Not now"
      onClose={() => answer(undefined)}
      onSubmit={() => answer(sides.map((side) => side ?? 'mine'))}
      footer={<button className="button primary">Go on</button>}
    >
      <p>
        Choose which version of each stays. All other changes, yours and the disk’s, are kept. Nothing is saved until
        this is settled.
      </p>
      {collisions.map((collision, index) => (
        <fieldset key={index} className="callout collision">
          <legend>
            <code>{collision.path}</code>
            {collision.line === undefined ? ' is no longer in the project on disk' : `, line ${collision.line}`}
          </legend>
          {SIDES.map(({ side, title, whole }) => (
            <label key={side} className="option">
              <input
                type="radio"
                name={String(index)}
                required
                checked={sides[index] === side}
                onChange={() => setSides(sides.with(index, side))}
              />
              <span>
                {title}
                {collision[side] ? (
                  <code>{collision[side].trimEnd().slice(0, MAX_SHOWN)}</code>
                ) : (
                  <small>{collision.line === undefined ? whole : 'These lines are deleted.'}</small>
                )}
              </span>
            </label>
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}
