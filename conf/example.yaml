# The built-in example, "-profile test": a few small genomes with known gene trees.
families: 30
species: 8
shared_species_tree: true
