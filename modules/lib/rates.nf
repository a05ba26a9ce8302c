// A module's species_tree input is the tree, or a list of the tree, its rates.tsv, and perhaps positions.tsv and the folder
// of a previous run. Returns them by their flags.
def treeAndRates(staged) {
    if (!(staged instanceof List && staged.size() > 1)) {
        return [species_tree: staged]
    }
    def more = staged.drop(2)
    return [species_tree: staged[0], rates: staged[1], positions: more.find { path -> !path.isDirectory() }, previous: more.find { path -> path.isDirectory() }]
}
