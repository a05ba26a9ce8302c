// Which parameters go together.

include { require } from './parameters'

// Each place to start from, with the parameters that select it and the others that it can use.
def starts() {
    def method = [
        'model', 'gamma', 'method', 'outgroups', 'test', 'unresolved', 'max_outgroups', 'candidate_epsilon',
        'epsilon', 'min_support', 'skip_invalid', 'save_intermediates',
    ]
    def real = method + ['species_tree', 'root_with', 'reference_trees']
    return [
        [selectors: ['alignments', 'distances'], takes: real + ['genes']],
        [selectors: ['sequences'], takes: real + ['genes', 'aligner']],
        [selectors: ['proteomes'], takes: real + ['aligner', 'hits', 'sensitivity', 'inflation', 'max_family_size', 'search_chunk_size']],
        [selectors: ['config', 'families'], takes: method + ['sequence_model', 'length', 'scale']],
        [selectors: ['study'], takes: ['scenarios']],
    ]
}

// Refuses a run with no start or with two, or with a parameter that would have no effect.
def checkStart(Map given) {
    def chosen = starts().findAll { start -> start.selectors.any { name -> name in given } }
    def names = chosen.collect { start -> '--' + start.selectors.find { name -> name in given } }
    require(chosen, 'nothing to start from. Give --alignments, --distances, --sequences, --proteomes or --study, ' +
        'or try -profile test. --help lists the parameters.')
    require(chosen.size() == 1, "${names.join(' and ')} are different places to start from. Give one.")

    def takes = chosen.first().takes
    def unused = starts().collectMany { start -> start.takes }.find { name -> name in given && !(name in takes) }
    require(!unused, "--${unused} has no effect with ${names.first()}. Leave it out.")
    require(given.species_tree || !('species_tree' in takes), "${names.first()} needs --species_tree, a rooted tree in Newick.")
}
