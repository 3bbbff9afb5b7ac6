// A user's program that subclasses the toolkit's classes, and prints which of its overrides ran.
import * as wx from 'wayframe';

const ran = new Set<string>();

class MyApp extends wx.App {
  readonly title: string;
  constructor() {
    super();
    this.title = 'Subclasses';
  }
}
class MyFrame extends wx.Frame {
  constructor(title: string) {
    super(null, { title });
  }
}
class MyDialog extends wx.Dialog {}
class MyPanel extends wx.Panel {}
class MyWindow extends wx.Window {}
class MyControl extends wx.Control {
  constructor(parent: wx.Window) {
    super(parent, { label: 'Mine' });
  }
}
class MyList extends wx.ListCtrl {
  override onGetItemText(item: number): string {
    ran.add('list');
    return String(item);
  }
}
class MySizer extends wx.Sizer {
  override calcMin(): wx.Size {
    return { width: 10, height: 10 };
  }
  override repositionChildren(): void {
    ran.add('sizer');
  }
}
class MyValidator extends wx.Validator {
  override clone(): MyValidator {
    return new MyValidator();
  }
  override validate(): boolean {
    ran.add('validator');
    return true;
  }
}

const app = await MyApp.start({ appId: 'org.example.Subclasses' });
const frame = new MyFrame(app.title);
const panel = new MyPanel(frame);
new MyDialog(frame);
new MyWindow(panel);
new MyControl(panel).setValidator(new MyValidator());
const list = new MyList(panel, { style: wx.LC_REPORT | wx.LC_VIRTUAL });
list.insertColumn(0, 'Number');
list.setItemCount(1);
list.getItemText(0);
panel.setSizer(new MySizer());
panel.layout();
panel.validate();
console.log(JSON.stringify({ title: frame.getTitle(), ran: [...ran].sort() }));
await app.exit(true);
