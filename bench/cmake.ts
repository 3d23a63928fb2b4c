// Following CMake, on a list that grows by one entry a line.
import { followBuild } from '../src/project/follow-build';
import { mean, median, report } from './figures';

const LINES = {
  'list(APPEND)': (index) => `list(APPEND FILES File${index}.cpp)`,
  'set(X ${X} …)': (index) => `set(FILES \${FILES} File${index}.cpp)`,
  'set(X "${X};…")': (index) => `set(FILES "\${FILES};File${index}.cpp")`,
  'string(APPEND)': (index) => `string(APPEND FILES ";File${index}.cpp")`,
};

/** On a busy machine the clock favours runs that are too short to be interrupted. */
function processorTime(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

export function cmake() {
  for (const [form, line] of Object.entries(LINES)) {
    // The mean over as many lines in both cases, so that each pays for its garbage.
    const meanTime = (count) => {
      const text = [
        'set(FILES "")',
        ...Array.from({ length: count }, (_, index) => line(index)),
        'set(FILES ${FILES} PARENT_SCOPE)',
      ].join('\n');
      const follow = () => followBuild({ files: [{ path: 'CMakeLists.txt', text }], entry: '' });
      if (
        !follow()
          .valueOf('FILES')
          .endsWith(`File${count - 1}.cpp`)
      )
        throw new Error(`${form} was not followed.`);
      return mean(Array.from({ length: 20_000 / count }, () => processorTime(follow)));
    };
    const ratio = median(Array.from({ length: 7 }, () => meanTime(2000) / meanTime(200)));
    report(`Time for 2,000 lines of ${form} over that for 200`, ratio, '×', { most: 12 });
  }
}
