import { grant } from '../edit/grant';

export const addMember = (project, list, name, number?) => grant(project, { to: 'add-entry', list, name, number });

export const renameMember = (project, list, from, name) => grant(project, { to: 'rename-entry', list, from, name });

export const removeMember = (project, list, name) => grant(project, { to: 'remove-entry', list, name });
