import './app/base.css';
import './controls/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { workOffline } from './app/offline';
import { followShortcuts } from './app/shortcuts';
import { watchFolder } from './app/watch-folder';
import { startSaving } from './state/storage';
import { followTheme } from './state/theme';
import { followAddress } from './state/view';

followTheme();
followAddress();
followShortcuts();
await startSaving();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

watchFolder();
workOffline();
