"use strict";

// The search, and the view of one gene. The page's address says which gene that is.

const SUGGESTIONS = 12;
const GENES_UNFOLDED = 40;
const NOT_FOUND = page.data.searchLeavesOut
  ? "No name or description on this page has that. It lacks some, and 'bestmatch explain' searches all."
  : "No name or description has that.";

/** A line of tab-separated names for each family, then one for each group of unassigned genes; and their descriptions. */
const geneLines = unpack(page.data.genes).then((text) => text.split("\n"));
const descriptionLines = unpack(page.data.descriptions).then((text) => text.split("\n"));
let lowerCase;

/** Draws the gene that is shown again, if there is one. */
let redrawGene = () => {};

/** Returns the first few genes and families that the query finds: by the whole name, by a part, then by the description. */
async function lookUp(query) {
  const [names, descriptions] = await Promise.all([geneLines, descriptionLines]);
  lowerCase ??= [names, descriptions].map((lines) => lines.map((line) => line.toLowerCase()));
  const [exact, partial, described] = [[], [], []];
  const isOpen = (list) => list.length <= SUGGESTIONS;
  const offer = (found) => {
    const name = found.name.toLowerCase();
    const list = name === query ? exact : name.includes(query) ? partial
      : found.description?.toLowerCase().includes(query) ? described : [];
    if (isOpen(list)) list.push(found);
  };
  families.forEach((family) => offer({ name: family.name, family }));
  lowerCase[0].forEach((line, number) => {
    if ((isOpen(partial) ? line.includes(query) : `\t${line}\t`.includes(`\t${query}\t`))
        || (isOpen(described) && lowerCase[1][number].includes(query))) {
      const [words, group] = [descriptions[number].split("\t"), page.data.unassigned[number - families.length]];
      names[number].split("\t").forEach((name, gene) =>
        offer({ name, description: words[gene], family: families[number], gene, group }));
    }
  });
  return [...exact, ...partial, ...described];
}

async function drawingOf(family) {
  const bundle = page.data.drawings.find((each) => each.families.includes(family.number));
  if (!bundle) return undefined;
  const drawing = JSON.parse((await unpack(bundle.lines)).split("\n")[bundle.families.indexOf(family.number)]);
  for (const steps of [drawing.matches, drawing.orthologs, drawing.hits].flatMap((columns) => columns.slice(0, 2))) {
    for (let i = 1; i < steps.length; i++) steps[i] += steps[i - 1];
  }
  return drawing;
}

/** Returns the view of what the search found. The species tells apart the genes that share a name. */
async function viewOfFound({ name, family, gene, group }) {
  if (group) return { gene: name, species: group.species };
  if (gene === undefined) return { family: name };
  return { gene: name, species: page.data.species[(await drawingOf(family))?.species[gene]]?.name, family: family.name };
}

const viewOf = (drawing, gene) =>
  ({ gene: drawing.names[gene], species: page.data.species[drawing.species[gene]]?.name, family: drawing.family.name });

async function goTo(found) {
  const hash = address(await viewOfFound(found));
  if (hash === location.hash) showAddress();
  else location.hash = hash;
}

async function suggest() {
  const query = $("#search").value.trim().toLowerCase();
  const found = query ? await lookUp(query) : [];
  const place = ({ family, gene, group }) => group?.species ?? (gene === undefined ? "family" : family.name);
  $("#suggestions").replaceChildren(
    ...found.slice(0, SUGGESTIONS).map((each) => Object.assign(
      html("button", { class: "pick" }, each.name, html("span", { class: "note" }, ` ${place(each)} ${each.description ?? ""}`)),
      { onclick: () => goTo(each) })),
    html("span", { class: "note" },
      found.length > SUGGESTIONS ? "and more" : query && found.length === 0 ? NOT_FOUND : ""));
  return found;
}

function announce(title, description, text) {
  $("#shown").textContent = title;
  $("#description").textContent = description ?? "";
  $("#verdict").textContent = text;
  $("#family").hidden = true;
  redrawGene = () => {};
}

/** Shows what the page's address asks for, and returns whether it asks for a gene or a family. */
async function showAddress() {
  const { gene, species, family } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  if (!gene && !family) return false;
  const lines = await geneLines;
  const fits = (number) => (number < families.length
    ? !family || families[number].name === family
    : !family && (!species || page.data.unassigned[number - families.length]?.species === species));
  const numbers = lines.flatMap((line, number) => (fits(number) && (!gene || `\t${line}\t`.includes(`\t${gene}\t`)) ? [number] : []));
  // Without a family, a gene of the species in a group of unassigned genes is the surer find.
  const number = species ? numbers.at(-1) : numbers[0];
  if (number === undefined) announce(gene ?? family, "", "This report has nothing of that name.");
  else await show(number, gene, species);
  const top = $("#shown").getBoundingClientRect().top;
  if (top < 0 || top > 0.6 * window.innerHeight) $("#shown").scrollIntoView();
  return true;
}

/** Shows a line of genes from one of them, by default the one with the most overruled best hits. */
async function show(number, name, species) {
  const [names, descriptions] = (await Promise.all([geneLines, descriptionLines])).map((lines) => lines[number].split("\t"));
  const [family, group] = [families[number], page.data.unassigned[number - families.length]];
  const packed = family && await drawingOf(family);
  if (group) {
    announce(name, descriptions[names.indexOf(name)], `This gene of ${group.species} is in no family: ${group.reason}.`);
  } else if (!packed) {
    announce(name ? `${name} in ${family.name}` : family.name, descriptions[names.indexOf(name)],
      "This family is not drawn, to keep the page quick. 'bestmatch explain' shows any gene.");
  } else if (packed.species.length === 0) {
    announce(family.name, "", "This family has no matches.");
  } else {
    const drawing = { ...packed, names, descriptions, family, nodes: nodesOf(packed) };
    const merit = names.map((each, gene) =>
      (each === name ? 1 + (page.data.species[drawing.species[gene]]?.name === species) : 0));
    if (!name) drawing.hits[0].forEach((gene) => merit[gene]++);
    choose(drawing, merit.indexOf(most(merit, 0)));
  }
}

/** Returns, by their numbers, the genes that are a match, an ortholog or an overruled hit of one. */
function relativesOf(drawing, gene) {
  const relatives = new Map();
  const note = (other, kind, arc) => relatives.set(other, { ...relatives.get(other), gene: other, [kind]: arc });
  const read = (kind, [from, to, support, words]) => from.forEach((one, i) => {
    const arc = () => ({ support: support[i], words: drawing.notes[words[i]] });
    if (one === gene) note(to[i], kind, arc());
    if (kind === "ortholog" && to[i] === gene) note(one, kind, arc());
  });
  read("match", drawing.matches);
  read("ortholog", drawing.orthologs);
  read("hit", drawing.hits);
  if (relatives.size === 0 && drawing.tree.support.length > 0) {
    // The tables of pairs were limited or left out, but the tree has the speciations.
    for (let node = drawing.nodes.find((each) => each.gene === gene); node.parent; node = node.parent) {
      const { cause, support, children } = node.parent;
      const other = children[children[0] === node ? 1 : 0];
      drawing.nodes.slice(other.number, cause ? other.number : other.number + 2 * other.genes - 1)
        .filter((leaf) => leaf.gene >= 0 && drawing.species[leaf.gene] !== drawing.species[gene])
        .forEach((leaf) => note(leaf.gene, "ortholog", { support, words: "in the tree", fromTree: true }));
    }
  }
  relatives.forEach((each) => (each.role = each.hit ? "hit" : each.ortholog ? "ortholog" : "match"));
  return relatives;
}

function choose(drawing, gene) {
  const relatives = relativesOf(drawing, gene);
  const bySpecies = (a, b) => speciesName(drawing.species[a.gene]).localeCompare(speciesName(drawing.species[b.gene]), "en");
  const having = (...kinds) => [...relatives.values()].filter((each) => kinds.some((kind) => each[kind])).sort(bySpecies);
  const species = speciesName(drawing.species[gene]);
  announce(`${drawing.names[gene]}${species && ` (${species})`} in ${drawing.family.name}`, drawing.descriptions[gene],
    drawing.tree.support.length > 0 && [...relatives.values()].every((each) => each.ortholog?.fromTree)
      ? `The tables have no pair with it. Its tree shows ${counted(relatives.size, "ortholog")}.`
      : `It has ${counted(having("match").length, "best match", "best matches")} and `
        + `${counted(having("ortholog").length, "ortholog")}. Best hits overruled: ${having("hit").length}.`);
  $("#family").hidden = false;
  $("#own-link").href = address(viewOf(drawing, gene));
  $("#folding").hidden = drawing.names.length <= GENES_UNFOLDED;
  $("#gene-tree").hidden = drawing.nodes.length === 0;
  if (drawing.nodes.length > 0) {
    const roles = new Map([...relatives, [gene, { role: "chosen" }]]);
    redrawGene = () => drawGeneTree(drawing, roles, !$("#folding").hidden && $("#fold").checked);
    redrawGene();
    offerToSave($("#gene-tree"), $("#drawing"), drawing.family.name, () => geneNewick(drawing));
  }
  const name = (other) => link(viewOf(drawing, other), drawing.names[other]);
  $("#reasons").replaceChildren(...[...new Set(having("hit").map((each) => each.hit.words))].map((reason) => {
    const hits = having("hit").filter((each) => each.hit.words === reason);
    return html("li", {}, hits.length > 1 ? "Its best hits" : "Its best hit",
      hits.flatMap((each, i) =>
        [i > 0 ? ", " : " ", name(each.gene), " in ", html("i", {}, speciesName(drawing.species[each.gene]))]),
      hits.length > 1 ? " are no best matches. " : " is no best match. ", html("span", { class: "reason" }, reason));
  }));
  const verdict = (arc) => (!arc ? "no" : arc.support === NO_SUPPORT ? "yes" : `yes, ${supportText(arc.support)}`);
  const detail = (text) => (text ? html("div", { class: "note" }, text) : "");
  $("#answers tbody").replaceChildren(...having("match", "ortholog").map((each) => html("tr", {},
    html("td", {}, html("i", {}, speciesName(drawing.species[each.gene]))),
    html("td", {}, name(each.gene), detail(drawing.descriptions[each.gene])),
    html("td", {}, each.ortholog?.fromTree ? "NA" : verdict(each.match), detail(each.match?.words)),
    html("td", {}, verdict(each.ortholog), detail(each.ortholog?.words)))));
}

function startSearch() {
  $("#fold").onchange = () => redrawGene();
  $("#search").oninput = suggest;
  $("#search").onkeydown = async (event) => {
    const [first] = event.key === "Enter" ? await suggest() : [];
    if (first) goTo(first);
  };
  addEventListener("hashchange", showAddress);
}
