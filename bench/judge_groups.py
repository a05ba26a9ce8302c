"""Compares the files of the step groups with a known truth. bench/groups runs it."""

import csv
import re
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, NamedTuple

Names = frozenset[str]

csv.field_size_limit(sys.maxsize)


@dataclass
class Node:
    label: str = ""
    tags: dict[str, str] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def leaves(self) -> Names:
        """Returns the names below, without the lost genes of a simulated history."""
        return frozenset(v.label for v in self.walk() if not v.children and v.tags.get("event") != "loss")


class Event(NamedTuple):
    family: str
    branch: Names
    sides: frozenset[Names]
    support: float = 1


def read_tree(path: Path) -> Node:
    """Reads Newick or NHX whose names need no quotes."""
    path_to_node = [Node()]
    for token in re.findall(r"\[.*?\]|:[^,()\[;]*|[(),]|[^:,()\[;\s]+", path.read_text()):
        if token in ",)":
            path_to_node.pop()
        if token in "(,":
            path_to_node[-1].children.append(Node())
            path_to_node.append(path_to_node[-1].children[-1])
        elif token[0] == "[":
            path_to_node[-1].tags = dict(re.findall(r":(\w+)=([^:\]]*)", token))
        elif token[0] not in ":)":
            path_to_node[-1].label = token
    return path_to_node[0]


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))


def clades(path: Path) -> dict[str, Names]:
    return {v.label: v.leaves() for v in read_tree(path).walk()}


def true_events(simulation: Path, kind: str) -> list[Event]:
    """Returns the events that left a gene on both sides. No method can see the others."""
    species = clades(simulation / "species.nwk")
    return [
        Event(path.stem, species[v.tags["S"]], frozenset(child.leaves() for child in v.children))
        for path in sorted((simulation / "histories").iterdir())
        for v in read_tree(path).walk()
        if v.tags.get("event") == kind and all(child.leaves() for child in v.children)
    ]


def found_events(results: Path, kind: str) -> list[Event]:
    species = clades(results / "ancestors.nwk")
    return [
        Event(
            row["family"],
            species[row.get("branch") or row["donor"]],
            frozenset(frozenset(row[side].split(",")) for side in ("genes_1", "genes_2")),
            float(row["support"]),
        )
        for row in rows(results / f"{kind}s.tsv")
    ]


def events(results: Path, simulation: Path) -> None:
    measures = {
        "same genes below it": lambda e: frozenset().union(*e.sides),
        "same two sides": lambda e: e.sides,
        "same two sides and branch": lambda e: (e.sides, e.branch),
        "same family and branch": lambda e: (e.family, e.branch),
    }
    for kind in ("duplication", "transfer"):
        true, found = true_events(simulation, kind), found_events(results, kind)
        print(f"  {kind}s: {len(true)} true, {len(found)} found; precision and recall at support >= 0, 0.5, 0.95")
        for name, key in measures.items() if true else ():
            figures = []
            for least in (0, 0.5, 0.95):
                kept = Counter(key(e) for e in found if e.support >= least)
                right = (kept & Counter(map(key, true))).total()
                figures.append(f"{right / max(kept.total(), 1):.3f} {right / len(true):.3f}")
            print(f"    {name:28}", "   ".join(figures))


def branches(results: Path, simulation: Path) -> None:
    """A true loss is a lineage that entered a branch and left no gene, in a family that its sister carried on."""
    species = clades(simulation / "species.nwk")
    true: dict[str, Counter[Names]] = {"origins": Counter(), "losses": Counter()}
    for path in (simulation / "histories").iterdir():
        history = read_tree(path)
        true["origins"][species[history.tags["S"]]] += bool(history.leaves())
        for v in history.walk():
            if v.tags.get("event") == "speciation" and v.leaves():
                true["losses"].update(species[child.tags["S"]] for child in v.children if not child.leaves())
    found = clades(results / "ancestors.nwk")
    for kind, counts in true.items():
        pairs = [(int(row[kind]), counts[found[row["branch"]]]) for row in rows(results / "groups/branches.tsv")]
        errors = [abs(ours / theirs - 1) for ours, theirs in pairs if theirs]
        print(f"{kind}: {sum(error <= 0.15 for error in errors)} of {len(errors)} branches within 15%, at worst {max(errors):.0%}")
        print("  found/true:", *(f"{ours}/{theirs}" for ours, theirs in pairs))


def members(table: list[dict[str, str]]) -> set[Names]:
    groups = defaultdict(set)
    for row in table:
        groups[row["group"]].add(row["gene"])
    return set(map(frozenset, groups.values()))


def teleosts(results: Path, reference: Path) -> None:
    table = rows(results / "orthogroups.tsv")
    species_of = {row["gene"]: row["species"] for row in table}
    level, fishes = next((name, below) for name, below in clades(results / "ancestors.nwk").items() if len(below) == 8)
    groups = members([row for row in table if row["level"] == level])
    whole = [
        v.leaves()
        for path in reference.rglob("*.nwk")
        for v in read_tree(path).walk()
        if sorted(species_of[gene] for gene in v.leaves()) == sorted(fishes)
    ]
    right = sum(clade in groups for clade in whole)
    print(f"{right} of {len(whole)} clades with one copy from each teleost are exactly one group: {right / len(whole):.1%}")


def hidden_paralogs(results: Path, pillars: Path) -> None:
    known = {row["gene"]: row for row in rows(pillars)}
    one_each = {row["group"] for row in rows(results / "gene-counts.tsv") if list(row.values())[1:] == ["1"] * 12}
    tables = {
        "with one gene in each species": [row for row in rows(results / "orthogroups.tsv") if row["group"] in one_each],
        "chosen as single-copy": rows(results / "groups/single-copy.tsv"),
    }
    for name, table in tables.items():
        tracks = [{known[gene]["track"] for gene in group if gene in known} for group in members(table)]
        judged = [seen for seen in tracks if seen & {"A", "B"}]
        mixed = sum(seen >= {"A", "B"} for seen in judged)
        print(f"{len(tracks)} groups {name}; of the {len(judged)} with known tracks, {mixed} mix the two")


def same_tree(found: Path, given: Path) -> None:
    def splits(tree: Node) -> set[frozenset[Names]]:
        return {frozenset((v.leaves(), tree.leaves() - v.leaves())) for v in tree.walk() if v is not tree}

    missing = splits(read_tree(given)) - splits(read_tree(found))
    print(f"IQ-TREE's tree lacks {len(missing)} branches of the species tree")
    for split in missing:
        print(" ", *sorted(min(split, key=len)))


if __name__ == "__main__":
    parts = {"events": events, "branches": branches, "teleosts": teleosts, "hidden-paralogs": hidden_paralogs, "same-tree": same_tree}
    parts[sys.argv[1]](*map(Path, sys.argv[2:]))
