"use strict";

// The species tree, with a disc on each branch for each kind of event.

const MEASURES = {
  duplication: (branch) => branch.shown.duplicatedGenes,
  loss: (branch) => branch.totals.losses,
  transfer: (branch) => branch.shown.transfersIn,
};

/** The length that a branch needs for each disc and its number. */
const DISC_ROOM = 34;

/** Returns the branches with a row each, and with the number of steps from each to the tips. */
function layOutSpecies() {
  const nodes = page.data.branches.map((branch) => ({ ...branch, children: [], height: 0 }));
  for (let v = nodes.length - 1; v > 0; v--) {
    const parent = nodes[nodes[v].parent];
    parent.children.unshift(nodes[v]);
    parent.height = Math.max(parent.height, nodes[v].height + 1);
  }
  const tips = nodes.filter((node) => node.children.length === 0);
  tips.forEach((node, row) => Object.assign(node, { row, label: node.name.replaceAll("_", " ") }));
  [...nodes].reverse().forEach((node) => (node.row ??= (node.children[0].row + node.children.at(-1).row) / 2));
  return { nodes, tips };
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
  const { nodes, tips } = layOutSpecies();
  const [left, room] = [4, $("#species-tree").clientWidth];
  const fit = (names) => (room - left - 8 - most(names.map(textWidth), 0)) / nodes[0].height;
  const cramped = fit(tips.map((tip) => tip.label)) < DISC_ROOM;
  const names = tips.map((tip) => (cramped ? abbreviated(tip.label) : tip.label));
  const choice = $("#events");
  if (!choice.dataset.chosen) choice.value = fit(names) >= 3 * DISC_ROOM ? "all" : "duplication";
  const kinds = choice.value === "all" ? Object.keys(MEASURES) : [choice.value];

  const step = Math.min(170, Math.max(fit(names), kinds.length * DISC_ROOM));
  const rowHeight = tips.length > 40 ? 30 : 44;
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

  const width = Math.floor(x(tips[0]) + 8 + most(names.map(textWidth), 0));
  $("#species-tree").replaceChildren(picture("Species tree with events", width, rowHeight * (tips.length + 0.3),
    svg("path", {
      fill: "none", stroke: page.colors.grey,
      d: branches.map((node) => `M${x(nodes[node.parent])} ${y(nodes[node.parent])}V${y(node)}H${x(node)}`).join(""),
    }),
    branches.map(branch),
    cramped ? [] : branches.filter((node) => node.children.length > 0).map((node) =>
      svg("text", { x: x(node) - 3, y: y(node) + 13, "text-anchor": "end", "font-size": 9, fill: MUTED }, node.name)),
    tips.map((tip, i) => svg("text", { x: x(tip) + 6, y: y(tip) + 4, "font-style": "italic" }, names[i]))));
  offerToSave($("#evolution"), $("#species-tree"), "species-tree",
    () => newick(nodes.map((node) => node.parent), (v) => nodes[v].name));
}

function startSpeciesTree() {
  $("#events").onchange = () => {
    $("#events").dataset.chosen = "yes";
    drawSpeciesTree();
  };
  drawSpeciesTree();
  describeBranch(page.data.branches.slice(1)
    .reduce((a, b) => (b.shown.duplicatedGenes > a.shown.duplicatedGenes ? b : a)));
}
