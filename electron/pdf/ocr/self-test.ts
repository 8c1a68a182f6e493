import { CHINESE, installedLanguages, SHIPPED } from './languages/installed';
import { blank } from './picture';
import { Pool } from './pool';

/** A page with rows of black squares, which pass for lines of letters. */
function squares(): ReturnType<typeof blank> {
  const page = blank(640, 480);
  for (let y = 100; y < 400; y++)
    for (let x = 40; x < 600; x += 20)
      if (y % 50 < 22) page.pixels.fill(0, y * page.width + x, y * page.width + x + 14);
  return page;
}

/** Runs each model that ships with Dogear, to prove an installation. Gives their names. */
export async function loadEveryModel(): Promise<string[]> {
  const pool = new Pool();
  try {
    await pool.run('textMap', [blank(32, 32)]);
    await pool.run('isUpsideDown', [blank(192, 48)]);
    await pool.run('script', [squares()]);
    const models = [...installedLanguages().values()].filter(
      ({ code }) => code === CHINESE.code || SHIPPED.includes(code),
    );
    for (const model of models) await pool.run('sample', [blank(192, 48), model]);
    return ['lines', 'orientation', 'script', ...models.map(({ code }) => code)];
  } finally {
    await pool.close();
  }
}
