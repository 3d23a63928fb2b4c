import { createStore } from 'idb-keyval';

export const database = createStore('fprime-config', 'state');
