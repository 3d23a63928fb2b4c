import type { ReactNode } from 'react';
import { takesOverrides } from '../../../catalog/releases';
import { resolve } from '../../../configuration/resolve';
import { changedFiles, describeWiring } from '../../../export/changed-files';
import { configFile } from '../../../project/config-file';
import type { Context } from '../../../project/context';
import { isWiring } from '../../../project/file-names';
import { targetOf, type Project } from '../../../project/project';
import { configurationFiles } from '../../../project/roles';
import { isIgnoredByBuild } from '../../../project/wiring';
import { deploymentsOf, isComplete } from '../../../sizing/deployments';
import { languageOf } from '../../../syntax/definition';
import { baseName, directoryOf, folderName } from '../../../syntax/paths';
import { counted, listed } from '../../../syntax/prose';
import { importing } from '../../actions/run-import';
import { PageLink } from '../../controls/Link';
import { change } from '../../state/editor';
import { useImport } from '../../state/import';

function Fact({ label, children }: { readonly label: string; readonly children: ReactNode }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** A choice that reads the folder again with another option. It is offered only while the page still has the folder. */
function Rereading({
  context,
  label,
  current,
  options,
  take,
}: {
  readonly context: Context;
  readonly label: string;
  readonly current: string;
  readonly options: readonly string[];
  readonly take: (option: string) => { folder: string; toolchain?: string };
}) {
  const source = useImport((state) => (state.source?.context === context ? state.source : undefined));
  if (options.length < 2) return <code>{current}</code>;
  if (!source) return <code title="Open the folder again to choose another">{current}</code>;
  function choose(option: string): void {
    const { folder, toolchain } = take(option);
    if (source)
      void importing(({ takeLocation }) => takeLocation(source.reader, { ...source.location, folder }, toolchain));
  }
  return (
    <select className="name" aria-label={label} value={current} onChange={({ target }) => choose(target.value)}>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

export function TargetChoice({ project }: { readonly project: Project }) {
  const sort = targetOf(project);
  return (
    <>
      <select
        aria-label="Target"
        value={sort ?? ''}
        onChange={({ target }) =>
          change('choosing the target', (open) => ({ ...open, target: target.value === 'posix' ? 'posix' : 'other' }))
        }
      >
        {!sort && <option value="">Not known</option>}
        <option value="posix">Linux or macOS</option>
        <option value="other">Real-time or bare metal</option>
      </select>
      <select
        aria-label="Word size"
        value={project.wordSize}
        onChange={({ target }) =>
          change('choosing the word size', (open) => ({ ...open, wordSize: target.value === '32' ? 32 : 64 }))
        }
      >
        <option value="32">32-bit</option>
        <option value="64">64-bit</option>
      </select>
    </>
  );
}

function describeFiles(project: Project, { home }: Context): string {
  const own = configurationFiles(project).filter(
    (file) =>
      file.origin === 'imported' &&
      languageOf(file.path) &&
      !isWiring(file.path) &&
      configFile(project, baseName(file.path)) === file &&
      !isIgnoredByBuild(project, file),
  );
  const folders = [...new Set(own.map(({ path }) => directoryOf(path)))].filter(
    (folder, _, all) => !all.some((other) => other !== folder && other !== '' && folder.startsWith(other)),
  );
  if (own.length > 0)
    return `${counted(own.length, 'file')} in ${listed(folders.map(folderName))}. ${takesOverrides(project.release) ? `The rest come from the layers below; changing one makes an override in ${folderName(home)}.` : ''}`;
  if (project.files.some((file) => isIgnoredByBuild(project, file) && file.path.startsWith(home)))
    return `The build does not read ${folderName(home)}. Your first change adds the line that makes the build read it.`;
  if (changedFiles(project).length > 0) return `New, in ${folderName(home)}.`;
  return `None of its own yet. Your first change creates ${folderName(home)}, and adds the line that makes the build use it.`;
}

/** A whole project in a few lines. */
export function Story({ project, context }: { readonly project: Project; readonly context: Context }) {
  const { name, root, otherRoots, libraries, overlays, toolchain, toolchains, detection } = context;
  const isAbsent = (library: string): boolean =>
    project.unread?.some((note) => note.startsWith(`The library ${folderName(library)} `)) ?? false;
  const filesOf = (library: string): number => overlays.filter(({ source }) => source.startsWith(library)).length;
  return (
    <dl className="story">
      <Fact label="Project">
        <b>{name}</b>
        {(root !== '' || otherRoots.length > 0) && (
          <Rereading
            context={context}
            label="Deployment"
            current={folderName(root)}
            options={[root, ...otherRoots].map(folderName)}
            take={(option) => ({ folder: option === '.' ? '' : `${option}/` })}
          />
        )}
      </Fact>
      <Fact label="F´">
        <span>
          <b>{project.release}</b>
          {project.release !== detection.release
            ? `, as you chose. It looks like ${detection.release}: `
            : detection.guess && !project.releaseChosen
              ? ' is a guess: '
              : ', from '}
          {detection.reason}.
        </span>
      </Fact>
      <Fact label="Libraries">
        {libraries.length === 0 && 'None'}
        {libraries.map((library) => (
          <span key={library}>
            <code>{folderName(library)}</code>
            <span className="muted">
              {isAbsent(library)
                ? ' (not checked out)'
                : filesOf(library) > 0 && ` (${counted(filesOf(library), 'config file')})`}
            </span>
          </span>
        ))}
      </Fact>
      <Fact label="Target">
        <Rereading
          context={context}
          label="Toolchain"
          current={toolchain}
          options={toolchains}
          take={(option) => ({ folder: root, toolchain: option })}
        />
        <TargetChoice project={project} />
      </Fact>
      {context.model && (
        <Fact label="Deployments">
          <PageLink page="deployment">
            {listed(deploymentsOf(resolve(project)).map((each) => each.name + (isComplete(each) ? '' : ' (in part)')))}
          </PageLink>
        </Fact>
      )}
      <Fact label="Configuration">{describeFiles(project, context)}</Fact>
      {describeWiring(project).length > 0 && <Fact label="Saving">{describeWiring(project).join(' ')}</Fact>}
    </dl>
  );
}
