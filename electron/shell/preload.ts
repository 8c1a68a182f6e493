import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge, type ShellMessage } from '../../shared/contract/bridge';
import { platformOf } from '../../shared/contract/platform';

type DroppedFile = Parameters<typeof webUtils.getPathForFile>[0];

const bridge: Bridge<DroppedFile> = {
  platform: platformOf(process.platform),
  sandboxed: process.sandboxed && process.contextIsolated,
  call: (name, params) => ipcRenderer.invoke(CHANNELS.call, name, params),
  dropped: (file) => ipcRenderer.invoke(CHANNELS.dropped, webUtils.getPathForFile(file)),
  listen(listener) {
    // The event stays behind: it would hand the page `ipcRenderer`.
    ipcRenderer.on(CHANNELS.message, (_event, message: ShellMessage) => listener(message));
  },
};

contextBridge.exposeInMainWorld('dogear', bridge);
