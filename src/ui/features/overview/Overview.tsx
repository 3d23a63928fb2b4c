import { catalogOf } from '../../../catalog/catalog';
import { OTHER_OVERRIDES } from '../../../catalog/files';
import { isReconstructed, takesOverrides } from '../../../catalog/releases';
import { describeChanges } from '../../../configuration/changes';
import type { Configuration } from '../../../configuration/configuration';
import { filledIn } from '../../../export/bundle-contents';
import { detectProject } from '../../../open/add-files';
import { configFile } from '../../../project/config-file';
import { isWiring } from '../../../project/file-names';
import { baselineOf, isText, unedited, type Project, type ProjectFile } from '../../../project/project';
import { configurationFiles } from '../../../project/roles';
import { isIgnoredByBuild } from '../../../project/wiring';
import { languageOf } from '../../../syntax/definition';
import { baseName } from '../../../syntax/paths';
import { counted, listed } from '../../../syntax/prose';
import { importBaseline } from '../../actions/pick-files';
import { ChangeTable } from '../../controls/ChangeTable';
import { FileNames } from '../../controls/FileNames';
import { PageLink } from '../../controls/Link';
import { Reconstruction } from '../../controls/Reconstruction';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { describeEncoding } from '../../controls/describe-encoding';
import { showInFile } from '../../state/view';
import { Baseline } from './Baseline';
import { Flags } from './Flags';
import { LastImport } from './LastImport';
import { Story, TargetChoice } from './Story';
import './overview.css';

function ReleaseReason({ project }: { readonly project: Project }) {
  const detection = project.files.some(({ origin }) => origin === 'imported') && detectProject(unedited(project));
  if (project.baseline) return <p>Read as F´ {project.release}, with the defaults of your baseline.</p>;
  if (!detection) return <p>These files are made from the defaults of F´ {project.release}.</p>;
  const { release, alternatives, guess, reason } = detection;
  const fitting = [release, ...alternatives];
  if (!fitting.includes(project.release)) {
    return (
      <p className="with-icon">
        <SeverityIcon severity="warning" />
        The files are read as F´ {project.release}, but look like {release}: {reason}.
      </p>
    );
  }
  if (project.releaseChosen && project.release !== release)
    return <p>The files are read as F´ {project.release}, which they fit.</p>;
  if (project.releaseChosen && guess) return <p>The files are read as F´ {project.release}.</p>;
  return (
    <p>
      {guess ? `F´ ${release} is a guess` : `Detected F´ ${release}`}: {reason}.
      {alternatives.length > 0 && ` ${listed(alternatives)} would fit as well.`}
      {guess && ' You can change the release at the top.'}
    </p>
  );
}

function role(file: ProjectFile, project: Project): string {
  const { release, context } = project;
  if (context && isWiring(file.path)) return 'tells the build what to read';
  if (isIgnoredByBuild(project, file)) return 'not read by the build';
  if (context && takesOverrides(release) && configFile(project, baseName(file.path)) !== file)
    return 'another copy wins';
  if (catalogOf(release).files.some(({ name }) => name === baseName(file.path))) return '';
  if (OTHER_OVERRIDES.includes(baseName(file.path))) return 'an override without settings';
  const language = isText(file) ? languageOf(file.path) : undefined;
  return language === 'cpp' || language === 'fpp' ? 'the project’s own' : 'kept unchanged';
}

const MAX_FILES_SHOWN = 100;

/** What was read, what differs from the defaults, and what was filled in. */
export default function Overview({ configuration }: { readonly configuration: Configuration }) {
  const { project, settings, reading } = configuration;
  const imported = configurationFiles(project).filter(({ origin }) => origin === 'imported');
  const defaults = filledIn(project);
  const changes = describeChanges(configuration);
  const own = settings.filter((state) => state.setting.section === 'own').length;
  return (
    <div className="page">
      <div className="page-head">
        <h2>Overview</h2>
        {!project.context && <ReleaseReason project={project} />}
      </div>
      <LastImport project={project} />
      {project.context && <Story project={project} context={project.context} />}
      {reading.isNewer && !baselineOf(project) && (
        <div className="callout warning">
          <p className="with-icon">
            <SeverityIcon severity="warning" />
            These files are newer than {project.release} as it is known here. Settings that this editor does not know
            are in the section of their file, or under Newer settings. For exact defaults, supply a baseline below.
          </p>
        </div>
      )}
      {isReconstructed(project.release) && !baselineOf(project) && (
        <Reconstruction
          text={`Our tables of ${project.release} were put together from copies of single files.`}
          onPick={importBaseline}
        />
      )}

      <h3>
        {changes.length === 0
          ? 'Every setting has its default'
          : `${counted(changes.length, 'setting differs', 'settings differ')} from the defaults`}
      </h3>
      {changes.length > 0 && <ChangeTable changes={changes} before="Default" linked />}
      {own > 0 && (
        <p>
          The files also hold <PageLink page="own">{counted(own, 'definition')} of the project’s own</PageLink>.
        </p>
      )}

      {imported.length > 0 && (
        <>
          <h3>{counted(imported.length, 'file')} read</h3>
          <ul className="file-rows">
            {imported.slice(0, MAX_FILES_SHOWN).map((file) => (
              <li key={file.path}>
                <button type="button" className="link name" onClick={() => showInFile(file.path)}>
                  {file.path}
                </button>
                <span>
                  {[role(file, project), describeEncoding(file).replace(/^UTF-8(, LF)?$/, '')]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
              </li>
            ))}
            {imported.length > MAX_FILES_SHOWN && <li>and {imported.length - MAX_FILES_SHOWN} more</li>}
          </ul>
        </>
      )}
      {defaults.length > 0 && (
        <>
          <h3>{counted(defaults.length, 'file')} filled in from the defaults</h3>
          <p>If your project has its own copies, import them too.</p>
          <FileNames paths={defaults.map(({ path }) => path)} />
        </>
      )}
      {!project.context && takesOverrides(project.release) && imported.length > 0 && (
        <p>Every other file keeps the framework’s defaults. Changing one of its settings makes it an override.</p>
      )}
      {!project.context && (
        <>
          <h3>Target</h3>
          <div className="cluster">
            <TargetChoice project={project} />
          </div>
        </>
      )}
      <Flags configuration={configuration} />
      {(!project.context?.checkout || project.baseline) && <Baseline project={project} />}
    </div>
  );
}
