// Runs Electron's own installer. Alone, it ignores proxies, gives a connection ten seconds, and reports any trouble
// on the network as "fetch failed".
import { subscribe } from 'node:diagnostics_channel';
import { EnvHttpProxyAgent, fetch } from 'undici';

/** For each step, and for each gap in the data. A refusal needs no waiting. */
const PATIENCE_MS = 60_000;

const { env } = process;
const npmProxy = env.npm_config_https_proxy || env.npm_config_proxy;
const connect = { timeout: PATIENCE_MS };
const dispatcher = new EnvHttpProxyAgent({
  httpsProxy: env.https_proxy || env.HTTPS_PROXY || npmProxy || undefined,
  noProxy: env.no_proxy || env.NO_PROXY || env.npm_config_noproxy,
  connect,
  proxyTls: connect,
  requestTls: connect,
  headersTimeout: PATIENCE_MS,
  bodyTimeout: PATIENCE_MS,
});

globalThis.fetch = (address, options) => {
  console.warn(
    `Downloading Electron from ${new URL(address).host}. To do without it: npm start -- --browser`,
  );
  return fetch(address, { ...options, dispatcher });
};

let cause;
subscribe('undici:request:error', ({ error }) => (cause = error.message || error.code));
// The installer prints a stack, and exits.
console.error = (stack) =>
  console.warn(
    `Electron could not be installed: ${
      cause ??
      String(stack)
        .split('\n')[0]
        .replace(/^\w*Error: /, '')
    }`,
  );

await import('../node_modules/electron/install.js');
