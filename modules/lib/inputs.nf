// Users' files, folders and programs on their way into tasks.

// By itself, -resume would miss a file edited inside an input folder. It does hash a task's meta map.
def withContents(Map meta, Collection inputs) {
    def folders = inputs.findAll { input -> input && input.isDirectory() }
    return meta + [contents: folders.collect { folder -> inputFingerprint(folder) }]
}

// Identifies a file, or all that a folder holds.
def inputFingerprint(input) {
    return java.nio.file.Files.walk(input, java.nio.file.FileVisitOption.FOLLOW_LINKS).withCloseable { paths ->
        paths.iterator().collect { path -> describe(path) }.sort().join('\n').md5()
    }
}

// Identifies outside programs on PATH. In a container, the image stands for them.
def toolFingerprint(List programs) {
    def folders = workflow.containerEngine ? [] : env('PATH').tokenize(':')
    def found = programs.findResults { program ->
        folders.collect { folder -> java.nio.file.Path.of(folder, program) }.find { path -> path.exists() }
    }
    return found.collect { path -> describe(path) }.join('\n').md5()
}

def describe(path) {
    return path.exists() ? "${path} ${path.size()} ${path.lastModified()}".toString() : path.toString()
}

// Nextflow writes an input's real path into a shell script and escapes only some characters. It would let the
// shell expand $HOME or [ab] in a path, so such an input is copied, once, to a plain place in the work folder.
def stageable(input) {
    def unescaped = '[$*?\\[\\]{}\\p{Cntrl}]'
    if (!input.toRealPath().toString().find(unescaped) && !input.name.find(unescaped)) {
        return input
    }
    def folder = workflow.workDir.resolve("inputs/${inputFingerprint(input)}")
    def name = input.name.replaceAll(unescaped, '_')
    if (!folder.exists()) {
        def partial = folder.resolveSibling("${folder.name}.part")
        partial.deleteDir()
        partial.mkdirs()
        input.toRealPath().copyTo(partial.resolve(name))
        java.nio.file.Files.move(partial, folder)
    }
    return folder.resolve(name)
}
