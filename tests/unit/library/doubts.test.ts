import { expect, onTestFinished, test, vi } from 'vitest';
import { describeGenerated } from '../../../electron/cli/recipe';
import { Engine } from '../../../electron/documents/engine';
import { openPdf } from '../../../electron/index';
import { outlineSchema } from '../../../shared/contract/schemas';
import { nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { buildPdf } from '../../builders/pdf';

const concern = { about: 'page', target: pageTarget(3) };
const origin = { page: 1, rect: [0, 0, 10, 10], style: 'bold' };
const outline = nest([{ depth: 0, title: 'Tides', target: pageTarget(2), doubt: 'Why.', concern, origin }]);

test('the contract carries a concern and an origin', () => {
  expect(outlineSchema.parse(outline)).toEqual(outline);
});

test('a doubt on the whole outline is in the result, the summary and the JSON, and imports again', async () => {
  const doubt = 'The pages disagree.';
  const generate = vi
    .spyOn(Engine.prototype, 'generate')
    .mockResolvedValue({ source: 'contents', outline, doubt, labels: [] });
  onTestFinished(() => generate.mockRestore());
  const pdf = await openPdf(buildPdf());
  const generated = await pdf.generate();
  expect(generated).toEqual({ source: 'contents', count: 1, doubts: 1, doubt });
  expect(describeGenerated(generated)).toContain(`Check the whole outline: ${doubt}`);

  const json = JSON.stringify(pdf.outline);
  const item = { title: 'Tides', target: pageTarget(2), doubt: 'Why.', concern, children: [] };
  expect(JSON.parse(json)).toEqual({ version: 1, doubt, items: [item] });
  pdf.outline.clear();
  expect(pdf.outline.toJSON()).toEqual({ version: 1, items: [] });
  expect(await pdf.import(json)).toMatchObject({ doubt });
  expect(JSON.stringify(pdf.outline)).toBe(json);
});
