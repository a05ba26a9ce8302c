// Reads the pipeline's parameters against nextflow_schema.json, which is their one list.

// The parameters that have a value, under their snake_case names and with their declared types.
def checkedParameters(Map given, List strayWords) {
    if (strayWords) {
        refuse("'${strayWords.first()}' belongs to no parameter. A parameter takes one value: for many files, give their folder.")
    }
    def declared = groups().collectEntries { group -> group.get('properties') }
    def values = declared.collectEntries { name, spec -> [name, spec['default']] }
    given.each { spelling, value ->
        // Nextflow hands over --species-tree as speciesTree.
        def name = spelling.replaceAll('([a-z])([A-Z])', '$1_$2').replace('-', '_').toLowerCase()
        if (!declared.containsKey(name)) {
            refuse("unknown parameter --${name}. ${suggestion(name, declared.keySet(), '--')}--help lists them all.")
        }
        if (value != null) {
            values[name] = typed(name, value.toString(), declared[name])
        }
    }
    return values.findAll { _name, value -> value != null && !value.is(false) }
}

// Under the strict parser every value arrives as text, so all are read from text.
def typed(String name, String text, Map spec) {
    if (spec.type == 'boolean') {
        require(text.toLowerCase() in ['true', 'false'], "--${name} takes no value, or true or false, not '${text}'.")
        return text.toBoolean()
    }
    require(text && text != 'true', "--${name} needs a value.")
    if (spec.type == 'string') {
        if (spec['enum'] && !(text.toLowerCase() in spec['enum'])) {
            refuse("--${name} cannot be '${text}'. ${suggestion(text, spec['enum'], '')}It takes ${spec['enum'].join(', ')}.")
        }
        return spec.exists ? existingPath(name, text) : spec['enum'] ? text.toLowerCase() : text
    }
    def whole = spec.type == 'integer'
    require(whole ? text.isLong() : text.isBigDecimal(), "--${name} takes a ${whole ? 'whole ' : ''}number, not '${text}'.")
    def number = whole ? text.toLong() : text.toBigDecimal()
    require(spec.minimum == null || number >= spec.minimum, "--${name} must be at least ${spec.minimum}, not ${text}.")
    require(spec.maximum == null || number <= spec.maximum, "--${name} must be at most ${spec.maximum}, not ${text}.")
    return number
}

def existingPath(String name, String text) {
    def path = file(text, glob: false)
    require(path.exists(), "--${name}: there is no file or folder ${path}.")
    return path
}

def suggestion(String word, Collection choices, String prefix) {
    def nearest = choices.closest(word) ?: choices.findAll { choice -> choice.contains(word) || word.contains(choice) }
    return nearest ? "Did you mean ${nearest.collect { choice -> prefix + choice }.join(' or ')}? " : ''
}

def helpText() {
    def sections = groups().collect { group ->
        def lines = group.get('properties').collect { name, spec ->
            def value = spec.format ? (spec.format == 'file-path' ? 'FILE' : 'PATH') : [integer: 'N', number: 'X', string: 'TEXT'][spec.type]
            def choices = spec['enum'] ? " One of ${spec['enum'].join(', ')}." : ''
            def fallback = spec['default'] ? " Default: ${spec['default']}." : ''
            "  --${name} ${value ?: ''}".padRight(27) + spec.description + choices + fallback
        }
        "${group.title}:\n${lines.join('\n')}\n"
    }
    return """\
        Best matches and orthologs in gene families, from quartets with an outgroup.

          bestmatch run -profile test
          bestmatch run --alignments families/ --genes genes.tsv --species_tree species.nwk
          bestmatch run --proteomes proteomes/ --species_tree species.nwk

        Nextflow's own options have one dash: -profile, -resume, -params-file, -work-dir, -c.

        """.stripIndent() + sections.join('\n')
}

def groups() {
    return new groovy.json.JsonSlurper().parseText(moduleDir.resolve('../../nextflow_schema.json').text).get('$defs').values()
}

def require(condition, message) {
    if (!condition) {
        refuse(message)
    }
}

// Bad usage ends as it does in a step: one message, and status 2.
def refuse(message) {
    exit(2, "bestmatch: ${message}".toString())
}
