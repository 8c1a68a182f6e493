// Preloaded into `dogear` to make its Nth disk operation fail. SABOTAGE is "kill:N", "full:N" or "unprivileged:1".
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const NOBODY = 65534;
const [how, when] = process.env.SABOTAGE.split(':');
let step = 0;

function watch(holder, name, counts = () => true) {
  const original = holder[name];
  holder[name] = async function (...args) {
    if (counts(...args) && ++step === Number(when)) {
      // A write stops half way.
      if (name === 'writeFile') await original.call(this, args[0].subarray(0, args[0].length >> 1));
      if (how === 'kill') process.kill(process.pid, 'SIGKILL');
      if (how === 'full') throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
      if (process.getuid() === 0) process.setuid(NOBODY);
    }
    return original.apply(this, args);
  };
}

const handle = await fs.open(import.meta.filename);
for (const name of ['writeFile', 'chmod', 'sync']) watch(Object.getPrototypeOf(handle), name);
await handle.close();
watch(fs, 'open', (path) => !String(path).endsWith('.pdf') && !String(path).endsWith('.txt'));
watch(fs, 'rename');
syncBuiltinESMExports();
