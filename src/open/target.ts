import type { BuildEnvironment, Target } from '../project/context';
import { platformOf, type Build } from '../project/follow-build';
import { MAIN_SECTION, SettingsIni } from '../project/settings-ini';
import { readCpp } from '../syntax/cpp/read';
import type { WordSize } from '../syntax/value';
import type { Reader } from './reader';

const POSIX_NAME = /native|linux|darwin|raspberry|aarch64/i;
const OTHER_NAME =
  /zephyr|arduino|teensy|pico|esp32|stm32|nucleo|feather|freertos|vxworks|rtems|threadx|bare-?metal|va416|atmega|eabi$/i;

/**
 * The sort of target and its word size. They follow from the platform that the toolchain file names, or else from the
 * toolchain's name.
 */
export function targetFrom(toolchain: string, build: Build): { target: Target | undefined; wordSize: WordSize } {
  const platform = platformOf(build);
  const byName = POSIX_NAME.test(toolchain) ? 'posix' : OTHER_NAME.test(toolchain) ? 'other' : undefined;
  const target =
    platform === undefined || (toolchain === 'native' && platform === 'Linux')
      ? byName
      : /linux|darwin/i.test(platform)
        ? 'posix'
        : 'other';
  const processor = `${toolchain} ${build.valueOf('CMAKE_SYSTEM_PROCESSOR') ?? ''}`;
  const isNarrow = !processor.includes('64') && (target === 'other' || /arm|raspberry|i[3-6]86/.test(processor));
  return { target, wordSize: isNarrow ? 32 : 64 };
}

/** Before v4, the types in the PlatformTypes.h that the platform puts on the include path. */
export async function platformTypesFrom(
  reader: Reader,
  { includeFolders }: Build,
  wordSize: WordSize,
): Promise<Record<string, string>> {
  for (const folder of includeFolders) {
    const text = await reader.text(`${folder}PlatformTypes.h`);
    if (text === undefined) continue;
    const { definitions } = readCpp({
      standard: 11,
      headers: [{ path: 'PlatformTypes.h', text }],
      common: [],
      prelude: '',
      flags: [],
      wordSize,
    });
    return Object.fromEntries(
      definitions.flatMap(({ name, value, status }) =>
        status === 'counts' && value.kind === 'type' && /^Platform\w+Type$/.test(name) ? [[name, value.type.name]] : [],
      ),
    );
  }
  return {};
}

/** The toolchains that the project or a library has settings or a file for, with the current one and `native`. */
export async function toolchainsOf(
  reader: Reader,
  { projectRoot, libraries, toolchain }: BuildEnvironment,
  { ini }: SettingsIni,
): Promise<string[]> {
  const names = [
    toolchain,
    'native',
    ...ini.sections.map(({ name }) => name).filter((name) => ![MAIN_SECTION, 'DEFAULT', 'environment'].includes(name)),
  ];
  for (const root of [projectRoot, ...libraries])
    names.push(
      ...(await reader.list(`${root}cmake/toolchain/`)).flatMap((name) => /^(.*)\.cmake$/.exec(name)?.[1] ?? []),
    );
  return [...new Set(names)];
}
