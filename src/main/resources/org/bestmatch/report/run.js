"use strict";

const NO_SUPPORT = 101;
const ABSENT = -1;
const FAMILIES_A_PAGE = 10;
const SUGGESTIONS = 12;
const SPECIES_IN_MAP = 60;
const GENES_UNFOLDED = 40;

const $ = (selector) => document.querySelector(selector);
const count = (n) => n.toLocaleString("en-US");
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const supportText = (support) => (support === NO_SUPPORT ? "NA" : (support / 100).toFixed(2));
const speciesName = (species) => page.data.species[species]?.name.replaceAll("_", " ") ?? "";

/** Users' names only ever reach the page through `append`, which takes them as text. */
function filled(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  children.forEach((child) => node.append(child));
  return node;
}
const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children.flat());
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children.flat());
const button = (onclick, ...children) => Object.assign(html("button", { class: "pick" }, ...children), { onclick });

async function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
}

const families = page.data.families.map(
  ([name, genes, species, searches, changed, fragments, saturated, disjoint], number) =>
    ({ number, name, genes, species, changed, share: changed / (searches || 1), fragments, saturated, disjoint }));

// ---- What changed

function drawSpeciesPairs() {
  const all = page.data.species.map((row, number) => ({ ...row, number, total: sum(row.changed) }));
  if (!all.some((row) => row.total > 0)) return;
  const rows = all.sort((a, b) => b.total - a.total).slice(0, SPECIES_IN_MAP).sort((a, b) => (a.name < b.name ? -1 : 1));
  if (rows.length < all.length) {
    $("#pairs-note").textContent = `Shown are the ${rows.length} of ${count(all.length)} species with the most changes.`;
  }
  const asShare = $("#measure").value === "share";
  const cells = rows.flatMap((from, y) => rows.flatMap((to, x) => {
    const [changed, searches] = [from.changed[to.number], from.searches[to.number]];
    return searches === 0 ? [] : [[x, y, asShare ? (100 * changed) / searches : changed, changed, searches]];
  }));
  const names = rows.map((row) => speciesName(row.number));
  const margin = Math.min(190, 20 + 7 * Math.max(...names.map((name) => name.length)));
  const axis = { type: "category", data: names, axisTick: { show: false }, axisLine: { show: false } };
  const label = { interval: 0, fontStyle: "italic", width: 180, overflow: "truncate", color: page.colors.black };
  const short = (value) => (asShare ? `${value.toFixed(value < 9.95 && value > 0 ? 1 : 0)}%` : count(Math.round(value)));
  $("#by-species").hidden = false;
  $("#pairs").style.height = `${rows.length * Math.max(14, Math.min(44, 440 / rows.length)) + 0.75 * margin + 20}px`;
  $("#pairs").style.maxWidth = `${margin + 110 + 90 * rows.length}px`;
  page.chart($("#pairs"), {
    aria: { enabled: false },
    grid: { left: margin, right: 90, top: 4, bottom: 0.75 * margin + 16 },
    xAxis: { ...axis, axisLabel: { ...label, rotate: 40 } },
    yAxis: { ...axis, axisLabel: label, inverse: true },
    visualMap: {
      dimension: 2, min: 0, max: Math.max(...cells.map((cell) => cell[2])), right: 0, top: 0, calculable: true,
      formatter: short, inRange: { color: ["#fdf6ee", "#f3b56b", page.colors.red] },
    },
    tooltip: {
      formatter: ({ value: [x, y, , changed, searches] }) =>
        `Genes of <i>${page.escape(names[y])}</i> in <i>${page.escape(names[x])}</i><br>`
        + `<b>${count(changed)}</b> of ${count(searches)} best hits overruled (${percent(changed / searches)})`,
    },
    series: [{
      type: "heatmap", data: cells, progressive: 0, itemStyle: { borderColor: "#fff", borderWidth: 1 },
      label: { show: rows.length <= 20, fontSize: 11, color: page.colors.black, formatter: ({ value }) => short(value[2]) },
    }],
  });
}

function listFamilies(start) {
  const key = $("#order").value;
  const listed = [...families].sort((a, b) => b[key] - a[key]).slice(start, start + FAMILIES_A_PAGE);
  $("#families tbody").replaceChildren(...listed.map((family) => html("tr", {},
    html("td", {}, button(() => show(family).then(() => $("#explore").scrollIntoView()), family.name)),
    [count(family.changed), percent(family.share),
      ...[family.genes, family.species, family.fragments, family.saturated, family.disjoint].map(count),
    ].map((text) => html("td", { class: "number" }, text)))));
  const end = start + listed.length;
  $("#position").textContent = end === 0 ? "" : `${count(start + 1)} to ${count(end)} of ${count(families.length)}`;
  Object.assign($("#previous"), { disabled: start === 0, onclick: () => listFamilies(start - FAMILIES_A_PAGE) });
  Object.assign($("#next"), { disabled: end === families.length, onclick: () => listFamilies(end) });
  return listed;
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

// ---- Search

/** A line of tab-separated gene names for each family, then one for each group of unassigned genes. */
const geneLines = unpack(page.data.genes).then((text) => text.split("\n"));
let lowerCaseLines;

/** Returns the first few genes and families whose names hold the query, those that equal it before the others. */
async function lookUp(query) {
  const lines = await geneLines;
  lowerCaseLines ??= lines.map((line) => line.toLowerCase());
  const [exact, partial] = [[], []];
  const offer = (name, found) => {
    const lowerCase = name.toLowerCase();
    const list = lowerCase === query ? exact : partial;
    if (list.length <= SUGGESTIONS && lowerCase.includes(query)) list.push({ name, ...found });
  };
  families.forEach((family) => offer(family.name, { family }));
  lowerCaseLines.forEach((line, number) => {
    if (partial.length <= SUGGESTIONS ? line.includes(query) : `\t${line}\t`.includes(`\t${query}\t`)) {
      const group = page.data.unassigned[number - families.length];
      lines[number].split("\t").forEach((name, gene) => offer(name, { family: families[number], gene, group }));
    }
  });
  return [...exact, ...partial];
}

function reveal({ name, family, gene, group }) {
  if (family) return show(family, gene);
  return explain(name, `This gene of ${group.species} is in no family: ${group.reason}.`);
}

async function suggest() {
  const query = $("#search").value.trim().toLowerCase();
  const found = query ? await lookUp(query) : [];
  const place = ({ family, gene, group }) => (group ? "unassigned" : gene === undefined ? "family" : family.name);
  $("#suggestions").replaceChildren(
    ...found.slice(0, SUGGESTIONS).map((each) =>
      button(() => reveal(each), each.name, html("span", { class: "note" }, ` ${place(each)}`))),
    html("span", { class: "note" },
      found.length > SUGGESTIONS ? "and more" : query && found.length === 0 ? "No gene or family has that name." : ""));
  return found;
}

// ---- One family

function explain(title, text) {
  $("#shown").textContent = title;
  $("#verdict").textContent = text;
  $("#family").hidden = true;
}

/** Returns the arcs from a gene, each with its role: ortholog, match or hit. */
function arcsOf(drawing, gene) {
  const flat = drawing.arcs[gene];
  return Array.from({ length: flat.length / 4 }, (_, i) => {
    const [to, support, evidence, ortholog] = flat.slice(4 * i, 4 * i + 4);
    const role = evidence === ABSENT ? "hit" : ortholog === ABSENT ? "match" : "ortholog";
    return { to, support, evidence, ortholog, role, species: drawing.species[to] };
  });
}

const overruledIn = (arcs) => new Set(arcs.filter((arc) => arc.role === "hit").map((arc) => arc.species)).size;

/** Shows a family from one of its genes, by default the one with the most overruled best hits. */
async function show(family, gene) {
  const names = (await geneLines)[family.number].split("\t");
  if (!(family.number in page.data.drawings)) {
    explain(gene === undefined ? family.name : `${names[gene]} in ${family.name}`,
      "This family is not drawn, to keep the page quick. Its matches are in best-matches.tsv.");
    return;
  }
  const drawing = { ...JSON.parse(await unpack(page.data.drawings[family.number])), names, family };
  if (drawing.species.length === 0) {
    explain(family.name, "This family has no matches.");
    return;
  }
  const changes = names.map((_, each) => (gene === undefined ? overruledIn(arcsOf(drawing, each)) : 0));
  choose(drawing, gene ?? changes.indexOf(Math.max(...changes)));
}

function choose(drawing, gene) {
  const arcs = arcsOf(drawing, gene);
  const having = (...roles) => arcs.filter((arc) => roles.includes(arc.role));
  const species = speciesName(drawing.species[gene]);
  explain(`${drawing.names[gene]}${species && ` (${species})`} in ${drawing.family.name}`,
    `Best matches: ${having("match", "ortholog").length}. Orthologs among them: ${having("ortholog").length}. `
    + `Species in which its best hit was overruled: ${overruledIn(arcs)}.`);
  $("#family").hidden = false;
  $("#folding").hidden = drawing.names.length <= GENES_UNFOLDED;
  $("#fold").onchange = () => choose(drawing, gene);
  $("#drawing").parentElement.hidden = drawing.parent.length === 0;
  const roles = new Map([[gene, { role: "chosen" }], ...arcs.map((arc) => [arc.to, arc])]);
  if (drawing.parent.length > 0) drawTree(drawing, roles, !$("#folding").hidden && $("#fold").checked);
  listAnswers(drawing, gene, arcs);
}

function listAnswers(drawing, gene, arcs) {
  const name = (arc) => button(() => choose(drawing, arc.to), drawing.names[arc.to]);
  const cell = (some, text, attributes = {}) => html("td", attributes, some.map((arc) => html("div", {}, text(arc))));
  const orthology = (arc) => {
    if (arc.role === "ortholog") return arc.ortholog === NO_SUPPORT ? "yes" : `yes, ${supportText(arc.ortholog)}`;
    const reciprocal = arcsOf(drawing, arc.to).some((back) => back.to === gene && back.role !== "hit");
    return reciprocal ? "no: duplication" : "no: not reciprocal";
  };
  const species = [...new Set(arcs.map((arc) => arc.species))].sort((a, b) => (speciesName(a) < speciesName(b) ? -1 : 1));
  $("#answers tbody").replaceChildren(...species.map((each) => {
    const matches = arcs.filter((arc) => arc.species === each && arc.role !== "hit");
    const hits = arcs.filter((arc) => arc.species === each && arc.role === "hit");
    return html("tr", {},
      html("td", {}, html("i", {}, speciesName(each))),
      cell(matches, name),
      cell(matches, (arc) => supportText(arc.support), { class: "number" }),
      cell(matches, orthology),
      cell(matches.slice(0, 1), (arc) => page.data.matches[arc.evidence].name),
      cell(hits, name));
  }));
}

/**
 * Returns the nodes to draw, in preorder, each with its row. When folding, a clade in which no gene has a role
 * takes one row. Loops run down the node numbers, so that a deep tree needs no deep stack.
 */
function layOut(drawing, roles, folding) {
  const nodes = drawing.gene.map((gene, v) => ({
    gene, depth: drawing.depth[v], children: [], genes: gene < 0 ? 0 : 1, marked: roles.has(gene),
    species: new Set(gene < 0 || drawing.species[gene] === ABSENT ? [] : [drawing.species[gene]]),
  }));
  for (let v = nodes.length - 1; v > 0; v--) {
    const [node, parent] = [nodes[v], nodes[drawing.parent[v]]];
    node.parent = parent;
    parent.children.unshift(node);
    parent.genes += node.genes;
    parent.marked ||= node.marked;
    node.species.forEach((species) => {
      parent.duplication ||= parent.species.has(species);
      parent.species.add(species);
    });
  }
  const visible = nodes.filter((node) => !folding || !node.parent || node.parent.marked);
  const tips = visible.filter((node) => node.children.length === 0 || (folding && !node.marked));
  tips.forEach((node, row) => Object.assign(node, { row, tip: true }));
  [...visible].reverse().forEach((node) => (node.row ??= (node.children[0].row + node.children.at(-1).row) / 2));
  return { visible, tips };
}

function drawTree(drawing, roles, folding) {
  const [rowHeight, left] = [18, 10];
  const { visible, tips } = layOut(drawing, roles, folding);
  const width = Math.max($("#drawing").clientWidth, 900);
  const labels = Math.round(0.46 * width);
  const deepest = Math.max(...tips.map((node) => node.depth), 1);
  const x = (node) => left + ((labels - left - 20) * Math.max(0, node.depth)) / deepest;
  const y = (node) => rowHeight * (node.row + 0.5);
  const marks = { chosen: "▶", ortholog: "●", match: "○", hit: "✕" };

  const tip = (node) => {
    const arc = roles.get(node.gene);
    const text = (at, attributes, ...children) => svg("text", { x: at, y: y(node) + 4, ...attributes }, ...children);
    const row = svg("g", { class: `leaf ${arc?.role ?? ""}` },
      svg("rect", { class: "band", x: labels - 6, y: y(node) - 8.5, width: width - labels + 6, height: 17, rx: 3 }),
      svg("path", { class: "branch", "stroke-dasharray": "1 4", d: `M${x(node)} ${y(node)}H${labels - 6}` }));
    if (node.gene < 0) {
      row.append(
        svg("path", { fill: "#c3cad4", d: `M${x(node)} ${y(node)}l14 -6v12z` }),
        text(labels + 18, {}, `${count(node.genes)} genes in ${node.species.size} species`));
      row.onclick = () => $("#fold").click();
      return row;
    }
    row.append(
      text(labels, { class: "mark" }, marks[arc?.role] ?? ""),
      text(labels + 18, {},
        svg("tspan", { class: "name" }, drawing.names[node.gene]),
        svg("tspan", { dx: 8, "font-style": "italic", "font-weight": 400 }, speciesName(drawing.species[node.gene]))),
      arc?.support < NO_SUPPORT ? text(width - 8, { "text-anchor": "end" }, supportText(arc.support)) : "");
    row.onclick = () => choose(drawing, node.gene);
    return row;
  };

  const bottom = rowHeight * (tips.length + 1);
  const unit = 10 ** Math.floor(Math.log10(deepest / 2));
  const scale = x({ depth: unit });
  $("#drawing").replaceChildren(svg("svg", { width, height: bottom + 8, role: "img", "aria-label": "Gene tree" },
    svg("path", {
      class: "branch",
      d: visible.slice(1).map((node) => `M${x(node.parent)} ${y(node.parent)}V${y(node)}H${x(node)}`).join(""),
    }),
    visible.filter((node) => node.duplication && !node.tip).map((node) =>
      svg("rect", { class: "duplication", x: x(node) - 3.5, y: y(node) - 3.5, width: 7, height: 7 })),
    tips.map(tip),
    deepest === 1 ? [] : [
      svg("path", { class: "branch", d: `M${left} ${bottom}H${scale}` }),
      svg("text", { x: scale + 6, y: bottom + 4, fill: "#5b6675" }, `${unit / 1000} substitutions per site`)]));
}

// ---- Start

$("#measure").onchange = drawSpeciesPairs;
$("#order").onchange = () => listFamilies(0);
$("#search").oninput = suggest;
$("#search").onkeydown = async (event) => {
  const [first] = event.key === "Enter" ? await suggest() : [];
  if (first) reveal(first);
};

drawSpeciesPairs();
if ($("#match-support")) {
  drawSupport($("#match-support"), page.data.matches);
  drawSupport($("#ortholog-support"), [page.data.orthologs]);
}
const [mostChanged] = listFamilies(0);
if (mostChanged) show(mostChanged);
