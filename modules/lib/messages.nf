// What the pipeline says to its user. Under "bestmatch run", the program that started Nextflow shows it.

// The kinds are info, warning and failure, and the folders: work and results.
def announce(String kind, text) {
    if (env('BESTMATCH_WATCHED')) {
        println("@bestmatch ${kind} ${groovy.json.JsonOutput.toJson(text.toString())}")
    }
    else if (kind == 'warning') {
        log.warn(text.toString())
    }
    else if (kind == 'info') {
        log.info(text.toString())
    }
    else if (kind == 'results') {
        log.info("The results are in ${text}. Start with report.html.")
    }
}

// The warnings of all tasks, which would otherwise stay in the work folder. Several tasks may read a file, each in a
// folder of its own, and the first of them speaks for all.
def warnings(logs) {
    def firstIn = [:]
    return logs.flatMap { stderr ->
        stderr.readLines('UTF-8')
            .findAll { line -> line.startsWith('Warning: ') && firstIn.get(line.replaceAll('\\S*/', ''), stderr) == stderr }
            .unique()
            .collect { line -> withUsersPaths(line, stderr.parent) }
    }
}

// A task knows an input by a link in its folder, as in species_tree/my.nwk. One that lies in the work folder keeps its name.
def withUsersPaths(String line, folder) {
    def links = java.nio.file.Files.walk(folder, 2).withCloseable { paths ->
        paths.iterator().findAll { path -> path.parent != folder && java.nio.file.Files.isSymbolicLink(path) }
    }
    def shown = links.collectEntries { link ->
        def target = java.nio.file.Files.readSymbolicLink(link)
        def near = target.startsWith(workflow.launchDir) ? workflow.launchDir.relativize(target) : target
        [folder.relativize(link).toString(), target.startsWith(workflow.workDir) ? target.name : near.toString() ?: '.']
    }
    def staged = shown.keySet().sort { name -> -name.length() }.collect { name -> java.util.regex.Pattern.quote(name) }
    return staged ? line.replaceAll("(?<![\\w/.-])(?:${staged.join('|')})") { name -> shown[name] } : line
}

def require(condition, message) {
    if (!condition) {
        refuse(message)
    }
}

// Bad usage ends as it does in a step: one message, and status 2.
def refuse(message) {
    endWithStatus(2)
    fail(message)
}

def fail(message) {
    announce('failure', message)
    error("bestmatch: ${message}")
}

// Nextflow ends with 1 whatever went wrong. A hook changes that after it has tidied up.
def endWithStatus(status) {
    def trace = ownTrace()
    Runtime.getRuntime().addShutdownHook(new Thread({
        trace.delete()
        Runtime.getRuntime().halt(status)
    }))
}

// Where nextflow.config has the trace written, unless the user chose another place.
def ownTrace() {
    return workflow.launchDir.resolve(".nextflow/trace-${ProcessHandle.current().pid()}.tsv")
}
