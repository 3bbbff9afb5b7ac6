// The third page: the standard dialogs, and a form with validators.
import { setTimeout as pause } from 'node:timers/promises';
import * as wx from 'wayframe';
import { column, row, setContent } from './arrange.js';

async function showProgress(parent: wx.Window): Promise<string> {
  const style = wx.PD_APP_MODAL | wx.PD_AUTO_HIDE | wx.PD_CAN_ABORT | wx.PD_REMAINING_TIME;
  const progress = new wx.ProgressDialog(parent, { title: 'Steeping', maximum: 100, style });
  let step = 0;
  while (step <= 100 && progress.update(step++, 'Good tea takes time.')) await pause(40);
  progress.destroy();
  return step > 100 ? 'ready' : 'cancelled';
}

async function showForm(parent: wx.Window): Promise<string> {
  const order = { table: 12, takeAway: false };
  const dialog = new wx.Dialog(parent, { title: 'New Order' });
  const table = new wx.IntegerValidator(order, 'table');
  table.setRange(1, 40);
  const content = column(
    12,
    new wx.StaticText(dialog, { label: '&Table, from 1 to 40' }),
    new wx.TextCtrl(dialog, { validator: table }),
    new wx.CheckBox(dialog, { label: 'Take &away', validator: new wx.PropertyValidator(order, 'takeAway') }),
    dialog.createStdDialogButtonSizer(wx.OK | wx.CANCEL),
  );
  setContent(dialog, content);
  dialog.fit();
  const answer = await dialog.showModal();
  dialog.destroy();
  return answer === wx.ID_OK ? JSON.stringify(order) : 'cancelled';
}

function notify(): Promise<boolean> {
  const message = new wx.NotificationMessage('Tea is ready', 'It has steeped for four minutes.');
  message.addAction(wx.ID_HELP, 'About tea');
  message.bind(wx.EVT_NOTIFICATION_MESSAGE_ACTION, async () => {
    await wx.launchDefaultBrowser('https://en.wikipedia.org/wiki/Tea');
  });
  return message.show();
}

function print(parent: wx.Window): Promise<unknown> {
  const page = new wx.PdfDC(null);
  page.drawText('One pot of tea', 96, 96);
  return wx.printDocument(page, { parent, title: 'Receipt' }).catch((error: Error) => error.message);
}

const DIALOGS: Record<string, (parent: wx.Window) => Promise<unknown>> = {
  Message: async (parent) => {
    const answer = await wx.messageBox('Put the kettle on?', { parent, style: wx.YES_NO | wx.ICON_QUESTION });
    return wx.getStockLabel(answer, wx.STOCK_NOFLAGS);
  },
  'Text Entry': (parent) => wx.getTextFromUser('Name this blend', { parent }),
  'Single Choice': (parent) => wx.getSingleChoice('Pick a cup', ['Small', 'Medium', 'Large'], { parent }),
  Progress: showProgress,
  'Open File': (parent) => wx.fileSelector('Open', { parent, style: wx.FD_OPEN }),
  'Save File': (parent) => wx.fileSelector('Save As', { parent, style: wx.FD_SAVE }),
  'Choose Folder': (parent) => wx.dirSelector('Choose a Folder', { parent }),
  'Validated Form': showForm,
  Notification: notify,
  Print: print,
};

export function createDialogs(parent: wx.Window): wx.Window {
  const page = new wx.Panel(parent);
  const buttons = Object.keys(DIALOGS).map((title) => new wx.Button(page, { label: `${title}…` }));
  const log = new wx.TextCtrl(page, {
    name: 'Answers',
    hint: 'Answers appear here',
    style: wx.TE_MULTILINE | wx.TE_READONLY,
  });
  Object.entries(DIALOGS).forEach(([title, show], index) => {
    buttons[index]?.bind(wx.EVT_BUTTON, async () => {
      const answer = await show(page);
      if (!log.isDestroyed()) log.appendText(`${title}: ${String(answer)}\n`);
    });
  });
  setContent(page, row(18, column(8, ...buttons), [log, 1]));
  return page;
}
