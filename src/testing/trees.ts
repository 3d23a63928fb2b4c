import { zipSync } from 'fflate';
import { takesOverrides } from '../catalog/releases';
import { treeOf } from '../open/entry-tree';
import { admit } from '../open/load';
import { locate } from '../open/locate';
import { loadLocation } from '../open/open-location';
import { Reader } from '../open/reader';
import { memoryEntry } from '../open/tree';
import { defaultFiles } from '../project/default-files';
import { listEntry } from '../project/edit-lists';
import { bytesOf } from './projects';

const under = (folder, files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));

/** A release's default files in a folder. */
export const defaultsAt = (folder, release) =>
  under(folder, Object.fromEntries(defaultFiles(release).map(({ path, text }) => [path, text])));

export const overriding = (...names) =>
  `register_fprime_config(CONFIGURATION_OVERRIDES ${names.map(listEntry).join(' ')} INTERFACE)\n`;

export const TOP =
  'project(Probe C CXX)\ninclude("${CMAKE_CURRENT_LIST_DIR}/lib/fprime/cmake/FPrime.cmake")\nfprime_setup_included_code()\n';
export const INI_START = '[fprime]\nproject_root: .\nframework_path: ./lib/fprime\n';

export const parameters = (count) =>
  `#pragma once\nenum { PRMDB_NUM_DB_ENTRIES = ${count}, PRMDB_ENTRY_DELIMITER = 0xA5 };\n`;

/** A project with no configuration of its own, around a stand-in for a checkout. */
export const projectFiles = (release, files = {}) => ({
  'settings.ini': INI_START,
  'CMakeLists.txt': TOP,
  ...under('lib/fprime/', {
    'requirements.txt': `fprime-tools==${release.slice(1)}.0\n`,
    'cmake/FPrime.cmake': '',
    'Fw/Types/BasicTypes.hpp': '',
    ...defaultsAt(takesOverrides(release) ? 'default/config/' : 'config/', release),
  }),
  ...files,
});

export async function opened(files, choices?) {
  const entries = Object.entries(files).map(([path, text]) => memoryEntry(path, bytesOf(text)));
  const reader = new Reader(treeOf('Probe', entries));
  return admit(await loadLocation(reader, (await locate(reader))[0], choices)).project;
}

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, bytesOf(text)])));
