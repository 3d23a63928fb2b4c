import './app/base.css';
import './controls/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { followShortcuts } from './app/shortcuts';
import { followTheme } from './app/theme';
import { startSaving } from './state/storage';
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
