/** Sorting, the filter, and the keys. The page reads without it. It writes no text of the user's. */
export const SCRIPT = `
const list = document.querySelector('.files');
const filter = document.querySelector('#filter');
const status = document.querySelector('#status');
const files = [...list.querySelectorAll('details')];
const buttons = [...list.querySelectorAll('.head button')];
let current;
document.querySelector('.tools').hidden = false;

for (const button of buttons) {
  button.addEventListener('click', () => {
    const { key } = button.dataset;
    const isAscending = button.dataset.order ? button.dataset.order === 'descending' : key === 'name';
    for (const other of buttons) delete other.dataset.order;
    button.dataset.order = isAscending ? 'ascending' : 'descending';
    const compare = (a, b) => (key === 'name' ? a.localeCompare(b) : a - b);
    files.sort((a, b) => (isAscending ? 1 : -1) * compare(a.dataset[key], b.dataset[key]));
    list.append(...files);
  });
}

filter.addEventListener('change', () => {
  const state = filter.value;
  list.dataset.filter = state;
  for (const file of files) file.hidden = state !== 'all' && !file.querySelector('tr.' + state);
  status.textContent = files.filter((file) => !file.hidden).length + ' of ' + files.length + ' files';
});

function move(step) {
  const rows = [...list.querySelectorAll('tr.' + (filter.value === 'all' ? 'different' : filter.value))];
  if (rows.length === 0) return void (status.textContent = 'There is none.');
  const at = (Math.max(rows.indexOf(current), step > 0 ? -1 : 0) + step + rows.length) % rows.length;
  current?.classList.remove('current');
  current = rows[at];
  current.classList.add('current');
  current.closest('details').open = true;
  current.tabIndex = -1;
  current.focus({ preventScroll: true });
  current.scrollIntoView({ block: 'center' });
  status.textContent = at + 1 + ' of ' + rows.length;
}

document.querySelector('#next').addEventListener('click', () => move(1));
document.querySelector('#previous').addEventListener('click', () => move(-1));
document.addEventListener('keydown', (event) => {
  const step = { n: 1, p: -1 }[event.key];
  if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  move(step);
});
`;
