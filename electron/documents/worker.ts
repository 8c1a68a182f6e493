import { workerData } from 'node:worker_threads';
import { Engine, type PdfSource } from './engine';
import { serve } from './threads/serve';

serve(() => new Engine(workerData as PdfSource));
