import { setValues } from '../../edit/set-value';
import { newProject } from '../../project/default-files';
import { isModified, newFile, type Project } from '../../project/project';

const VALUES = {
  FW_COM_BUFFER_MAX_SIZE: '227',
  TmFrameFixedSize: '248',
  FW_CMD_STRING_MAX_SIZE: '64',
  FW_LOG_STRING_MAX_SIZE: '240',
  FW_PORT_TRACING: '0',
  FW_ASSERT_LEVEL: 'FW_FILEID_ASSERT',
  CMD_DISPATCHER_DISPATCH_TABLE_SIZE: '160',
  'ComCcsdsConfig.QueueDepths.tlm': '50',
};

/** A small mission's configuration, as if imported, with one mistake to find and fix. */
export function exampleProject(): Project {
  const start = newProject('v4.1');
  const project = setValues(start, VALUES).project ?? start;
  return {
    ...project,
    files: project.files.map((file) => (isModified(file) ? newFile(file.path, 'imported', file) : file)),
  };
}
