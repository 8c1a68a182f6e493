import { config } from 'zod';
import type { Bridge } from '../../shared/contract/bridge';
import type { Host } from '../../shared/contract/host';
import { browserHost } from './browser';
import { electronHost } from './electron';

declare global {
  interface Window {
    dogear?: Bridge<File>;
  }
}

// zod would try to compile its checks, which the content security policy forbids.
config({ jitless: true });

export const host: Host<File> = window.dogear ? electronHost(window.dogear) : browserHost();
