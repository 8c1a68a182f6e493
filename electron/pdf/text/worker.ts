// A helper thread of ReadAhead.
import { workerData } from 'node:worker_threads';
import { readText } from './book';
import { pack } from './packed';
import { openPdfium } from './pdfium';
import { type Assignment, takeNext } from './read-ahead';

const assignment = workerData as Assignment;
const document = await openPdfium(assignment.bytes, assignment.password);
for (let page; (page = takeNext(assignment));)
  assignment.port.postMessage(pack(readText(document, page, assignment.geometries, 'lines')));
