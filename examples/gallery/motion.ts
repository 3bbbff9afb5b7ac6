// The page of pictures that move.
import * as wx from 'wayframe';
import { column, row, setContent } from './arrange.js';

export function createMotion(parent: wx.Window): wx.Window {
  const page = new wx.Panel(parent);
  const brew = new wx.ToggleButton(page, { label: 'B&rewing', value: true });
  const cup = new wx.AnimationCtrl(page, { animation: new wx.Animation(new URL('steam.webp', import.meta.url)) });
  cup.setToolTip('A steaming cup');
  const ring = new wx.ActivityIndicator(page);
  ring.setToolTip('Brewing');
  const update = (): void => {
    if (brew.getValue()) {
      cup.play();
      ring.start();
    } else {
      cup.stop();
      ring.stop();
    }
  };
  brew.bind(wx.EVT_TOGGLEBUTTON, update);
  update();
  setContent(page, column(14, row(0, brew), row(24, cup, ring)));
  return page;
}
