// A module's species_tree input is the tree, or a list of the tree, its rates.tsv and perhaps positions.tsv. Returns them
// by their flags.
def treeAndRates(staged) {
    return staged instanceof List && staged.size() > 1 ? [species_tree: staged[0], rates: staged[1], positions: staged[2]] : [species_tree: staged]
}
