"use strict";

// The gene order of two species against each other.

/** A family in more places of a genome would only add noise. */
const MOST_DOTS_A_GENE = 10;

/** Returns the sequences of each species, the longest first, each with the families of its genes in order. */
async function readGenomes() {
  const genomes = new Map();
  for (const line of (await unpack(page.data.order)).split("\n").filter(Boolean)) {
    const [species, name, ...genes] = line.split("\t");
    if (!genomes.has(species)) genomes.set(species, []);
    genomes.get(species).push({ name, genes });
  }
  genomes.forEach((sequences) => sequences.sort((a, b) => b.genes.length - a.genes.length));
  return genomes;
}

/** Returns where along a genome each family is, from 0 to 1. */
function placesOf(sequences) {
  const genes = sequences.flatMap((sequence) => sequence.genes);
  const places = new Map();
  genes.forEach((family, rank) => {
    if (!places.has(family)) places.set(family, []);
    if (family !== genes[rank - 1]) places.get(family).push((rank + 0.5) / genes.length);
  });
  return places;
}

/** Returns the sequences that are long enough to be named, with where each begins and ends. */
function spansOf(sequences) {
  const total = sum(sequences.map((sequence) => sequence.genes.length));
  let end = 0;
  return sequences.map(({ name, genes }) => ({ name, from: end / total, to: (end += genes.length) / total }))
    .filter(({ from, to }) => to - from >= 0.02);
}

function drawDotPlot(genomes) {
  const [across, down] = [$("#across"), $("#down")].map((choice) => genomes.get(choice.value));
  const [margin, side] = [18, Math.min(720, $("#dots").clientWidth) - 20];
  const at = (share) => (margin + share * side).toFixed(1);
  const rows = placesOf(down);
  const dots = [...placesOf(across)]
    .filter(([family, xs]) => Math.max(xs.length, rows.get(family)?.length ?? Infinity) <= MOST_DOTS_A_GENE)
    .flatMap(([family, xs]) => xs.flatMap((x) => rows.get(family).map((y) => `M${at(x)} ${at(y)}h0`)));
  const label = ({ name, from, to }, turned) => (textWidth(name) > (to - from) * side + 4 ? [] : svg("text", {
    "text-anchor": "middle", "font-size": 10, fill: MUTED,
    transform: turned ? `translate(12 ${at((from + to) / 2)}) rotate(-90)` : `translate(${at((from + to) / 2)} 12)`,
  }, name));
  const [columns, lines] = [across, down].map(spansOf);
  $("#dots").replaceChildren(picture("Dot plot of two genomes", side + 20, side + 20,
    svg("rect", { x: margin, y: margin, width: side, height: side, fill: "none", stroke: page.colors.grey }),
    svg("path", {
      stroke: "#dde2e8",
      d: [...columns.map(({ to }) => `M${at(to)} ${at(0)}V${at(1)}`), ...lines.map(({ to }) => `M${at(0)} ${at(to)}H${at(1)}`)].join(""),
    }),
    svg("path", {
      class: "dots", d: dots.join(""), stroke: page.colors.blue, "stroke-linecap": "round", "stroke-opacity": 0.6,
      "stroke-width": dots.length > 5000 ? 1.2 : 3,
    }),
    columns.flatMap((span) => label(span, false)), lines.flatMap((span) => label(span, true))));
  $("#dot-count").textContent = `${counted(dots.length, "pair")} of relatives.`;
}

async function startDotPlot() {
  const genomes = await readGenomes();
  [$("#across"), $("#down")].forEach((choice, i) => {
    choice.append(...[...genomes.keys()].map((name) => new Option(name.replaceAll("_", " "), name)));
    choice.selectedIndex = Math.min(i, genomes.size - 1);
    choice.onchange = () => drawDotPlot(genomes);
  });
  drawDotPlot(genomes);
}
