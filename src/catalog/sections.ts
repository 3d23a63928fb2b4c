export const SECTIONS = [
  { id: 'port-counts', title: 'Port counts', about: 'How many connections the standard components can take.' },
  { id: 'types', title: 'Types', about: 'Which number types exist, and how wide each field is in a packet.' },
  { id: 'time', title: 'Time', about: 'What a time tag holds, and which clocks it can name.' },
  {
    id: 'objects',
    title: 'Object naming',
    about: 'Names, descriptions and registries: debugging aids that cost memory.',
  },
  { id: 'asserts', title: 'Asserts', about: 'What a failed assert reports.' },
  { id: 'ports', title: 'Ports', about: 'Tracing and serialization of port calls.' },
  {
    id: 'buffers',
    title: 'Buffers',
    about: 'Commands, events and telemetry all travel in one com buffer, and must fit it.',
  },
  { id: 'logging', title: 'Logging', about: 'Events as text, and which events are sent.' },
  { id: 'misc', title: 'Miscellaneous', about: 'Ground system compatibility and settings that the build owns.' },
  {
    id: 'components',
    title: 'Components',
    about: 'Table sizes and limits of single components. Each matters only if the component is used.',
  },
  { id: 'platform', title: 'Platform', about: 'What the processor and the operating system need.' },
  {
    id: 'communications',
    title: 'Communications',
    about: 'Frames, packet kinds and queues between the deployment and its link.',
  },
  {
    id: 'data-products',
    title: 'Data products',
    about: 'Bulk data that is stored in files and sent when there is time.',
  },
  {
    id: 'subtopologies',
    title: 'Subtopologies',
    about: 'Queues, stacks, priorities and pools of the ready-made topologies. Each matters only if you import it.',
  },
  {
    id: 'newer',
    title: 'Newer settings',
    about: 'Files of the framework that this editor has no description for. They show their own comments.',
  },
  { id: 'own', title: 'Project’s own', about: 'Definitions in your files that are not settings of this F´ release.' },
] as const;

export type Section = (typeof SECTIONS)[number];

export type SectionId = Section['id'];
