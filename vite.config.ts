import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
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

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        ssr: { noExternal: true },
        build: {
          outDir: 'dist/cli',
          copyPublicDir: false,
          target: 'node20',
          rolldownOptions: { input: 'src/cli/main.ts' },
        },
      }
    : {
        base: './',
        plugins: [react(), contentSecurityPolicy],
        worker: { format: 'es' },
        build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 5000, reportCompressedSize: false },
        preview: { host: '127.0.0.1' },
        test: {
          projects: [
            { test: { name: 'unit', include: ['src/**/*.test.ts'], testTimeout: 60_000 } },
            { test: { name: 'toolchain', include: ['e2e/toolchain/*.test.ts'], testTimeout: 600_000 } },
          ],
        },
      },
);
