import { mustBeReady } from './app.mjs';

let applicationMenu = null;

function toItem({ submenu, click, ...options }) {
  if (!options.label && !options.role && options.type !== 'separator')
    throw new TypeError('A menu item needs a label, a role or a type.');
  const item = {
    enabled: true,
    label: '',
    ...options,
    submenu: submenu && Menu.buildFromTemplate(submenu),
    click(event, window) {
      if (item.type === 'checkbox') item.checked = !item.checked;
      if (item.role) window.webContents[item.role]();
      else click?.(item, window, event);
    },
  };
  return item;
}

export class Menu {
  static buildFromTemplate = (template) => Object.assign(new Menu(), { items: template.map(toItem) });
  static getApplicationMenu = () => applicationMenu;
  static sendActionToFirstResponder = () => undefined;

  static setApplicationMenu(menu) {
    mustBeReady('The menu');
    applicationMenu = menu;
  }

  getMenuItemById(id) {
    const found = this.items.map((item) => (item.id === id ? item : item.submenu?.getMenuItemById(id)));
    return found.find(Boolean) ?? null;
  }

  popup() {
    throw new Error('A context menu opened that the test did not expect.');
  }
}
