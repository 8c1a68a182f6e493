import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { outlineJsonSchema } from '../../shared/formats/json';

test('the published JSON Schema is the one that import checks; `vitest -u` rewrites it', async () => {
  const text = await format(JSON.stringify(outlineJsonSchema()), {
    ...(await resolveConfig(import.meta.filename)),
    parser: 'json',
  });
  await expect(text).toMatchFileSnapshot('../../resources/outline.schema.json');
});
