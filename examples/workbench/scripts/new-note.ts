import { host, loadUi, type Ui_Note } from 'qtnode';

const form = loadUi<Ui_Note>(new URL('note.ui', import.meta.url));

form.titleEdit.textChanged.connect((title) => (form.windowTitle = title || 'Untitled'));
form.bodyEdit.textChanged.connect(() => {
  form.countLabel.text = `${form.bodyEdit.plainText.match(/\S+/g)?.length ?? 0} words`;
});
form.titleEdit.text = `Note ${host.area.findChildren('Note').length + 1}`;

host.area.addSubWindow(form).show();
