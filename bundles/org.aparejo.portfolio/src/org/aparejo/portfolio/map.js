'use strict';
// Each house is its row of the table, and then the id of its verdict.
const houses = JSON.parse(document.getElementById('houses').textContent);
const [RATIO, RANK, LATITUDE, LONGITUDE, VERDICT] = [2, 7, 11, 12, 14];
const MOST_ROWS = 500;
const COLOURS = { pass: '#5b7ea6', fail: '#b3202a', outOfScope: '#6b1d7a' };
const heads = [...document.querySelectorAll('th')];
const filter = document.getElementById('filter');
let order = { column: RANK, sign: 1 };

function words(value, column) {
  if (typeof value !== 'number') return value ?? '';
  // Rounded down, so that what falls short never reads as 1.00.
  const shown = column === RATIO ? Math.floor(value * 100) / 100 : value;
  return shown.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 5 });
}

function compare(one, other) {
  const [a, b] = [one[order.column], other[order.column]];
  if (a === null || b === null) return (a === null) - (b === null);
  return order.sign * (a < b ? -1 : a > b ? 1 : 0);
}

function fillTable() {
  const wanted = filter.value.toLowerCase();
  const found = houses.filter((house) => house.some((cell) => String(cell ?? '').toLowerCase().includes(wanted)));
  const body = document.querySelector('tbody');
  body.replaceChildren();
  for (const house of found.sort(compare).slice(0, MOST_ROWS)) {
    const row = body.insertRow();
    heads.forEach((head, column) => { row.insertCell().textContent = words(house[column], column); });
  }
  document.getElementById('shown').textContent = `${body.rows.length} / ${found.length}`;
  heads.forEach((head, column) =>
    head.setAttribute('aria-sort', column !== order.column ? 'none' : order.sign > 0 ? 'ascending' : 'descending'));
}

function drawMap() {
  const map = L.map('map', { preferCanvas: true, maxZoom: 19 });
  if (document.body.dataset.tiles === 'true') {
    L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', { attribution: '© OpenStreetMap' }).addTo(map);
  }
  L.control.scale({ imperial: false }).addTo(map);
  const placed = houses.filter((house) => house[LATITUDE] !== null && house[LONGITUDE] !== null);
  const places = placed.map((house) => [house[LATITUDE], house[LONGITUDE]]);
  map.fitBounds(places.length ? places : [[-4, -79], [12, -67]], { padding: [20, 20], maxZoom: 18 });
  placed.forEach((house, index) => {
    const color = COLOURS[house[VERDICT]] ?? '#b07d00';
    L.circleMarker(places[index], { radius: 5, color, weight: 1.5, fillOpacity: house[VERDICT] === 'pass' ? 0 : 0.8 })
      .bindPopup(() => Object.assign(document.createElement('div'), {
        textContent: `${house[0]}: ${house[1]} ${words(house[RATIO], RATIO)}`,
      }))
      .addTo(map);
  });
}

heads.forEach((head, column) => head.addEventListener('click', () => {
  order = { column, sign: order.column === column ? -order.sign : 1 };
  fillTable();
}));
filter.addEventListener('input', fillTable);
fillTable();
drawMap();
