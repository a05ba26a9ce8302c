"use strict";

// The charts and the list of families, and the start of the whole page.

const FAMILIES_A_PAGE = 10;
const SPECIES_IN_MAP = 60;

// ---- What changed

function drawSpeciesPairs() {
  const all = page.data.species.map((row, number) => ({ ...row, number, total: sum(row.changed) }));
  if (!all.some((row) => row.total > 0)) return;
  const inTree = (row) => page.data.branches.findIndex((branch) => branch.name === row.name.replaceAll(" ", "_"));
  const rows = all.sort((a, b) => b.total - a.total).slice(0, SPECIES_IN_MAP)
    .sort((a, b) => inTree(a) - inTree(b) || (a.name < b.name ? -1 : 1));
  if (rows.length < all.length) {
    $("#pairs-note").textContent = `Shown are the ${rows.length} of ${count(all.length)} species with the most changes.`;
  }
  const asShare = $("#measure").value === "share";
  const cells = rows.flatMap((from, y) => rows.flatMap((to, x) => {
    const [changed, searches] = [from.changed[to.number], from.searches[to.number]];
    return searches === 0 ? [] : [[x, y, asShare ? (100 * changed) / searches : changed, changed, searches]];
  }));
  const narrow = $("#changes").clientWidth < NARROW;
  const names = rows.map((row) => speciesName(row.number)).map((name) => (narrow ? abbreviated(name) : name));
  const cell = narrow ? 16 : Math.max(14, Math.min(44, 440 / rows.length));
  const margin = Math.min(190, 20 + 7 * Math.max(...names.map((name) => name.length)));
  const axis = { type: "category", data: names, axisTick: { show: false }, axisLine: { show: false } };
  const label = { interval: 0, fontStyle: "italic", width: 180, overflow: "truncate", color: page.colors.black };
  const short = (value) => (asShare ? `${value.toFixed(value < 9.95 && value > 0 ? 1 : 0)}%` : count(Math.round(value)));
  $("#by-species").hidden = false;
  $("#pairs").style.height = `${rows.length * cell + 0.75 * margin + 20}px`;
  $("#pairs").style.minWidth = `${margin + 20 + 12 * rows.length}px`;
  $("#pairs").style.maxWidth = `${margin + 110 + 90 * rows.length}px`;
  page.chart($("#pairs"), {
    aria: { enabled: false },
    grid: { left: margin, right: narrow ? 4 : 90, top: 4, bottom: 0.75 * margin + 16 },
    xAxis: { ...axis, axisLabel: { ...label, rotate: narrow ? 60 : 40 } },
    yAxis: { ...axis, axisLabel: label, inverse: true },
    visualMap: {
      dimension: 2, min: 0, max: most(cells.map((cell) => cell[2]), 0), right: 0, top: 0, calculable: true,
      show: !narrow, formatter: short, inRange: { color: ["#fdf6ee", "#f3b56b", page.colors.red] },
    },
    tooltip: {
      formatter: ({ value: [x, y, , changed, searches] }) =>
        `Genes of <i>${page.escape(names[y])}</i> in <i>${page.escape(names[x])}</i><br>`
        + `<b>${count(changed)}</b> of ${count(searches)} best hits overruled (${percent(changed / searches)})`,
    },
    series: [{
      type: "heatmap", data: cells, progressive: 0, itemStyle: { borderColor: "#fff", borderWidth: 1 },
      label: {
        show: !narrow && rows.length <= 20, fontSize: 11, color: page.colors.black, formatter: ({ value }) => short(value[2]),
      },
    }],
  }).resize();
}

function ranked() {
  const key = $("#order").value;
  return [...families].sort((a, b) => b[key] - a[key]);
}

function listFamilies(start) {
  const listed = ranked().slice(start, start + FAMILIES_A_PAGE);
  $("#families tbody").replaceChildren(...listed.map((family) => html("tr", {},
    html("td", {}, link({ family: family.name }, family.name)),
    [count(family.changed), percent(family.share),
      ...[family.genes, family.species, family.duplications, family.transfers, family.fragments].map(count),
    ].map((text) => html("td", { class: "number" }, text)))));
  const end = start + listed.length;
  $("#position").textContent = end === 0 ? "" : `${count(start + 1)} to ${count(end)} of ${count(families.length)}`;
  Object.assign($("#previous"), { disabled: start === 0, onclick: () => listFamilies(start - FAMILIES_A_PAGE) });
  Object.assign($("#next"), { disabled: end === families.length, onclick: () => listFamilies(end) });
}

// ---- Support

function drawSupport(element, histograms) {
  const bins = Array.from({ length: 20 }, (_, bin) => bin);
  const range = (bin) => `${(bin / 20).toFixed(2)} to ${((bin + 1) / 20).toFixed(2)}`;
  const colors = [page.colors.blue, page.colors.orange, page.colors.green, page.colors.purple, page.colors.sky];
  const isSole = (histogram) => histogram.name === "only-candidate";
  page.chart(element, {
    grid: { left: 8, right: 16, top: 36, bottom: 28, containLabel: true },
    legend: { show: histograms.length > 1 },
    tooltip: { trigger: "axis" },
    xAxis: {
      data: bins.map(range), name: "support", nameLocation: "middle", nameGap: 28,
      axisLabel: { interval: (bin) => bin % 4 === 0 || bin === 19, formatter: (text) => text.slice(0, 4) },
    },
    yAxis: { minInterval: 1 },
    series: [...histograms].sort((a, b) => isSole(a) - isSole(b)).map((histogram, i) => ({
      type: "bar", stack: "all", barCategoryGap: "8%", name: histogram.name, data: histogram.bins.slice(0, 20),
      color: isSole(histogram) ? "#c3cad4" : colors[i % colors.length],
    })),
  });
}

// ---- Start

$("#measure").onchange = drawSpeciesPairs;
$("#order").onchange = () => listFamilies(0);
startSearch();
if ($("#species-tree")) startSpeciesTree();
if ($("#dots")) startDotPlot();
drawSpeciesPairs();
if ($("#match-support")) {
  drawSupport($("#match-support"), page.data.matches);
  drawSupport($("#ortholog-support"), [page.data.orthologs]);
}
if (!families.some((family) => family.changed > 0)) $("#order").value = "duplications";
listFamilies(0);
// The first view is a family that has several species and is small enough to take in whole, if there is one.
const drawback = (family) => 2 * (family.species < 2) + (family.genes > GENES_UNFOLDED);
const [example] = ranked().sort((a, b) => drawback(a) - drawback(b));
showAddress().then((asked) => asked || !example || show(example.number));

// A phone changes the window's height as it scrolls, and that needs no new drawing.
let drawnWidth = window.innerWidth;
addEventListener("resize", () => {
  if (window.innerWidth === drawnWidth) return;
  drawnWidth = window.innerWidth;
  if ($("#species-tree")) drawSpeciesTree();
  drawSpeciesPairs();
  redrawGene();
});
