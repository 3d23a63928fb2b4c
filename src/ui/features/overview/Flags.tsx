import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { outsideMacros } from '../../../configuration/conditions';
import type { Configuration } from '../../../configuration/configuration';
import { distinctFlags, flagProblem } from '../../../project/flags';
import { IconButton } from '../../controls/IconButton';
import { change } from '../../state/editor';

const addFlag = (flag: string): void =>
  change(`adding -D${flag}`, (project) => ({ ...project, flags: distinctFlags([...project.flags, flag]) }));

const removeFlag = (flag: string): void =>
  change(`removing -D${flag}`, (project) => ({ ...project, flags: project.flags.filter((each) => each !== flag) }));

export function Flags({ configuration }: { readonly configuration: Configuration }) {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  const outside = outsideMacros(configuration);

  function add(): void {
    const flag = text.trim().replace(/^-D\s*/, '');
    const wrong = flagProblem(flag);
    setProblem(wrong);
    if (wrong !== undefined) return;
    addFlag(flag);
    setText('');
  }

  return (
    <>
      <h3>Compiler flags</h3>
      <p>
        Macros that your build defines with -D. They decide which arm of an #if counts, and so which definition you see
        and edit. They change no file.
      </p>
      <ul className="file-names flags">
        {configuration.project.flags.map((flag) => (
          <li key={flag} className="name">
            -D{flag}
            <IconButton label={`Remove the flag ${flag}`} onClick={() => removeFlag(flag)}>
              <X />
            </IconButton>
          </li>
        ))}
      </ul>
      <form
        className="cluster"
        data-own-undo
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <input
          type="text"
          className="name"
          aria-label="Compiler flag"
          placeholder="NAME or NAME=VALUE"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby="flag-problem"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button className="button">Add flag</button>
        <span id="flag-problem" className="problem" role="status">
          {problem}
        </span>
      </form>
      {outside.length > 0 && (
        <div className="cluster">
          <span className="hint">Tested by the files, and taken as absent:</span>
          {outside.slice(0, 20).map(({ name }) => (
            <button
              key={name}
              type="button"
              className="button small name"
              aria-label={`Define ${name}`}
              onClick={() => addFlag(name)}
            >
              <Plus />
              {name}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
