"use strict";

// The species tree, with a disc on each branch for each kind of event.

const MEASURES = {
  duplication: (branch) => branch.shown.duplicatedGenes,
  loss: (branch) => branch.totals.losses,
  transfer: (branch) => branch.shown.transfersIn,
};

/** The length that a branch needs for each disc and its number. */
const DISC_ROOM = 34;

/** A tree of more species is drawn a clade at a time, with its smallest clades folded. */
const MOST_ROWS = 40;

/** The number of the branch whose clade is drawn. */
let treeTop = 0;

/** Returns each branch with its children, and with the names of the species below it. */
function speciesClades() {
  const all = page.data.branches.map((branch, number) => ({ ...branch, number, children: [], species: [] }));
  [...all].reverse().forEach((node) => {
    if (node.children.length === 0) node.species.push(node.name.replaceAll("_", " "));
    all[node.parent]?.children.unshift(node);
    all[node.parent]?.species.unshift(...node.species);
  });
  return all;
}

/** Returns the drawn branches with a row each, and with the number of steps from each to the tips. */
function layOutSpecies() {
  const all = speciesClades();
  const drawn = new Set([all[treeTop], ...all[treeTop].children]);
  const isFolded = (node) => node.children.length > 0 && !drawn.has(node.children[0]);
  for (let rows = drawn.size - 1; ;) {
    const [largest] = [...drawn].filter((node) => isFolded(node) && rows + node.children.length - 1 <= MOST_ROWS)
      .sort((a, b) => b.species.length - a.species.length);
    if (!largest) break;
    largest.children.forEach((child) => drawn.add(child));
    rows += largest.children.length - 1;
  }
  const nodes = all.filter((node) => drawn.has(node));
  nodes.filter(isFolded).forEach((node) => Object.assign(node, { folded: true, children: [] }));
  const tips = nodes.filter((node) => node.children.length === 0);
  tips.forEach((node, row) => Object.assign(node, {
    row, label: node.folded ? `${node.species[0]} and ${count(node.species.length - 1)} more` : node.species[0],
  }));
  [...nodes].reverse().forEach((node) => {
    node.row ??= (node.children[0].row + node.children.at(-1).row) / 2;
    node.height = most(node.children.map((child) => child.height + 1), 0);
  });
  return { all, nodes, tips };
}

function showClade(top) {
  treeTop = top;
  drawSpeciesTree();
}

/** Offers each species of a large tree, and shows the largest clade around it that needs no folding. */
function startClades() {
  const all = speciesClades();
  $("#clades").hidden = all[0].species.length <= MOST_ROWS;
  $("#whole-tree").onclick = () => showClade(0);
  $("#wider-clade").onclick = () => showClade(all[treeTop].parent);
  $("#clade-of").append(...all.filter((node) => node.children.length === 0)
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((tip) => html("option", { value: tip.number }, tip.species[0])));
  $("#clade-of").onchange = () => {
    const tip = all[$("#clade-of").value];
    let top = all[tip.parent];
    while (all[top.parent]?.species.length <= MOST_ROWS) top = all[top.parent];
    showClade(top.number);
    describeBranch(tip);
  };
}

function describeBranch({ words, parent, totals, shown, examples }) {
  const doubtful = (kind) => (totals[kind] > shown[kind] ? ` (and ${count(totals[kind] - shown[kind])} with less support)` : "");
  $("#branch").replaceChildren(
    html("strong", {}, words),
    ` has ${counted(totals.genes, "gene")} in families. On its branch: ${counted(shown.duplications, "duplication")}`
    + ` of ${counted(shown.duplicatedGenes, "gene")}${doubtful("duplications")}, `
    + `${parent === ABSENT ? "" : `${counted(totals.losses, "loss", "losses")}, `}`
    + `${counted(shown.transfersIn, "transfer")} in${doubtful("transfersIn")}, `
    + `${counted(totals.origins, "new family", "new families")}. `,
    examples.length > 0 ? "Most duplications: " : "",
    ...examples.flatMap(({ family, duplications }, i) =>
      [i > 0 ? ", " : "", link({ family: families[family].name }, families[family].name), ` (${duplications})`]));
}

function drawSpeciesTree() {
  const { all, nodes, tips } = layOutSpecies();
  $("#whole-tree").disabled = $("#wider-clade").disabled = treeTop === 0;
  const [left, room] = [4, $("#species-tree").clientWidth];
  const fit = (names) => (room - left - 8 - most(names.map(textWidth), 0)) / nodes[0].height;
  const cramped = fit(tips.map((tip) => tip.label)) < DISC_ROOM;
  const names = tips.map((tip) => (cramped ? abbreviated(tip.label) : tip.label));
  const choice = $("#events");
  if (!choice.dataset.chosen) choice.value = fit(names) >= 3 * DISC_ROOM ? "all" : "duplication";
  const kinds = choice.value === "all" ? Object.keys(MEASURES) : [choice.value];

  const step = Math.min(170, Math.max(fit(names), kinds.length * DISC_ROOM));
  const rowHeight = tips.length > 30 ? 30 : 44;
  const x = (node) => left + step * (nodes[0].height - node.height);
  const y = (node) => rowHeight * (node.row + 0.8);
  const branches = nodes.slice(1);
  const largest = most(branches.flatMap((node) => kinds.map((kind) => MEASURES[kind](node))), 1);
  const widest = Math.min(0.42 * rowHeight, step / kinds.length / 2);

  const disc = (node, kind, i) => {
    const events = MEASURES[kind](node);
    const [cx, r] = [x(node) - step + ((i + 0.5) * step) / kinds.length, widest * Math.sqrt(events / largest)];
    const inside = r >= 3 + 3.2 * count(events).length;
    return events === 0 ? [] : [
      svg("circle", { class: kind, cx, cy: y(node), r: Math.max(1.5, r), fill: EVENT_COLORS[kind] }),
      svg("text", { x: cx, y: y(node) + (inside ? 4 : -r - 3), "text-anchor": "middle", "font-size": 11 }, count(events)),
    ];
  };
  const branch = (node) => Object.assign(
    svg("g", { class: "species-branch", tabindex: 0 },
      svg("title", {}, node.words),
      svg("rect", { x: x(node) - step, y: y(node) - 10, width: step, height: 20, "fill-opacity": 0 }),
      kinds.flatMap((kind, i) => disc(node, kind, i)),
      node.copies === 1 ? [] : svg("text",
        { class: "genome-duplication", x: x(node) - 3, y: y(node) - 6, "text-anchor": "end", "font-weight": 700, fill: page.colors.red },
        `×${node.copies}`)),
    { onclick: () => describeBranch(node), onfocus: () => describeBranch(node) });

  const name = (tip, i) => {
    const place = { x: x(tip) + 6, y: y(tip) + 4, "font-style": "italic" };
    return !tip.folded ? svg("text", place, names[i]) : Object.assign(
      svg("text", { ...place, class: "folded-clade", fill: page.colors.blue, "font-weight": 600, role: "button", tabindex: 0 }, names[i]),
      { onclick: () => showClade(tip.number), onkeydown: (event) => event.key === "Enter" && showClade(tip.number) });
  };

  const width = Math.floor(x(tips[0]) + 8 + most(names.map(textWidth), 0));
  $("#species-tree").replaceChildren(picture("Species tree with events", width, rowHeight * (tips.length + 0.3),
    svg("path", {
      fill: "none", stroke: page.colors.grey,
      d: branches.map((node) => `M${x(all[node.parent])} ${y(all[node.parent])}V${y(node)}H${x(node)}`).join(""),
    }),
    branches.map(branch),
    cramped ? [] : branches.filter((node) => node.children.length > 0).map((node) =>
      svg("text", { x: x(node) - 3, y: y(node) + 13, "text-anchor": "end", "font-size": 9, fill: MUTED }, node.name)),
    tips.map(name)));
  offerToSave($("#evolution"), $("#species-tree"), "species-tree",
    () => newick(all.map((node) => node.parent), (v) => all[v].name));
}

function startSpeciesTree() {
  $("#events").onchange = () => {
    $("#events").dataset.chosen = "yes";
    drawSpeciesTree();
  };
  startClades();
  drawSpeciesTree();
  describeBranch(page.data.branches.slice(1)
    .reduce((a, b) => (b.shown.duplicatedGenes > a.shown.duplicatedGenes ? b : a)));
}
