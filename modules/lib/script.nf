// What the modules' scripts share. Nothing here reads a parameter, so any pipeline can include a module.

// The start of a command that runs a step within its task's memory, processors and folder. It must be the script's last:
// it takes the shell's place, since Nextflow's watch on a task costs twenty processes for each one that it finds.
def bestmatch(task) {
    def options = ["-XX:ActiveProcessorCount=${task.cpus}"]
    if (task.memory) {
        // The JVM itself takes memory beside the heap.
        def megabytes = task.memory.toMega()
        options << "-Xmx${Math.max(megabytes.intdiv(4), (megabytes * 9).intdiv(10) - 200)}m"
    }
    def launcher = workflow.containerEngine && task.container ? 'bestmatch' : quote(localLauncher())
    return "TMPDIR=\"\$PWD\" BESTMATCH_JAVA_OPTS=\"\${BESTMATCH_JAVA_OPTS-} ${options.join(' ')}\" exec ${launcher}"
}

// The launcher that came with these modules, which need not be the first on PATH.
def localLauncher() {
    return moduleDir.resolve('../../bin/bestmatch').normalize()
}

// Flags from a map: [max_outgroups: 5, skip_invalid: true] gives --max-outgroups='5' --skip-invalid.
// An entry that is null, false or an empty list (a file left out) gives nothing.
// A module passes its map of options through ext.flags, which -resume hashes: of a map, it hashes only the values.
def flags(Map values) {
    return values
        .findAll { name, value -> name != '_keyed' && value != null && !value.is(false) && !(value instanceof List && value.isEmpty()) }
        .collect { name, value -> "--${name.replace('_', '-')}" + (value.is(true) ? '' : "=${quote(value)}") }
        .join(' ')
}

// The same options, with their names among the values. The strict parser of Nextflow 25.04 does not hash ext.flags either.
def keyed(Map options) {
    return options + [_keyed: options.toString()]
}

// Any text as one word of the shell, with nothing in it expanded.
def quote(value) {
    return "'" + value.toString().replace("'", "'\\''") + "'"
}
