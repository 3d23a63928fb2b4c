import { LATEST } from '../../catalog/releases';
import { baselineOf } from '../../project/project';
import { reconstructedAmong, reconstructionWarning } from '../../project/reconstructed';
import { advice, atTop } from '../problem';
import type { Rule } from '../rule';

/** The rules about how well the release is known. */
export const evidence: readonly Rule[] = [
  {
    id: 'newer-release',
    about: 'The files are later than the release that they are read as.',
    since: 'v4.0',
    check: ({ configuration: { reading, project }, release }) =>
      reading.isNewer &&
      !baselineOf(project) &&
      advice(
        [],
        `These files are newer than F´ ${release} as it is known here, whose defaults and rules are used. For exact defaults, ${release === LATEST ? '' : 'choose their release, or '}supply the framework’s own config directory as the baseline.`,
      ),
  },
  {
    id: 'reconstructed-file',
    about: 'A new override starts from our tables of a release whose real default files we do not have.',
    since: 'v4.3',
    check: ({ configuration: { project } }) => {
      const files = reconstructedAmong(project);
      return (
        files[0] && {
          ...advice(
            [],
            `${reconstructionWarning(project, files)} To start from your checkout’s copy, supply it as the baseline.`,
          ),
          at: atTop(files[0]),
        }
      );
    },
  },
];
