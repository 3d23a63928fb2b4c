import './app/base.css';
import './controls/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { workOffline } from './app/offline';
import { followShortcuts } from './app/shortcuts';
import { SeverityShapes } from './controls/SeverityIcon';
import { startChecking } from './state/editor';
import { notify } from './state/notices';
import { startSaving } from './state/storage';
import { followTheme } from './state/theme';
import { followAddress } from './state/view';

followTheme();
followAddress();
followShortcuts();
await startSaving();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <SeverityShapes />
    <App />
  </StrictMode>,
);

// What exports is fetched now too, so that work can be got out even if the network goes.
Promise.all([startChecking(), Promise.resolve()]).then(workOffline, () => {
  notify({
    id: 'loading',
    tone: 'error',
    message:
      'Part of the editor could not be loaded, so mistakes may not show. Your work is saved; reload to try again.',
  });
});
