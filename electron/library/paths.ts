import { fileURLToPath } from 'node:url';

export const toPath = (path: string | URL): string => (path instanceof URL ? fileURLToPath(path) : path);
