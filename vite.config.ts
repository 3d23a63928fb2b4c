import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

/** Monaco sets styles inline, draws its squiggles with data: images, and runs its diff in a worker. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline scripts, and goes without. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ['*.{html,svg}', 'assets/*'],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
    inlineWorkboxRuntime: true,
    navigateFallback: null,
    clientsClaim: true,
  },
});

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        ssr: { noExternal: true },
        build: {
          outDir: 'dist/cli',
          copyPublicDir: false,
          target: 'node20',
          license: { fileName: 'licenses.md' },
          rolldownOptions: { input: 'src/cli/main.ts' },
        },
      }
    : {
        base: './',
        plugins: [react(), contentSecurityPolicy, offline],
        worker: { format: 'es' },
        build: {
          assetsInlineLimit: 0,
          license: { fileName: 'licenses.md' },
          chunkSizeWarningLimit: 5000,
          reportCompressedSize: false,
          // One file for all that the form needs compresses better than the many that it shares with later parts.
          rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'form', tags: ['$initial'] }] } } },
        },
        preview: { host: '127.0.0.1' },
        test: {
          // The default leaves a core idle, which on two is half.
          maxWorkers: '100%',
          projects: [
            {
              test: { name: 'unit', include: ['{src,docs}/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
            },
            { test: { name: 'toolchain', include: ['e2e/toolchain/*.test.ts'], testTimeout: 600_000 } },
          ],
        },
      },
);
