// Users' files, folders and programs on their way into tasks.

// By itself, -resume would miss a file edited inside an input folder. It does hash a task's meta map.
def withContents(Map meta, Collection inputs) {
    def folders = inputs.findAll { input -> input && input.isDirectory() }
    return meta + [contents: folders.collect { folder -> inputFingerprint(folder) }]
}

// Identifies a file, or all that a folder holds. In an earlier run's results, the records of runs do not count.
def inputFingerprint(input) {
    def files = input.isDirectory() ? filesUnder(input).findAll { path -> path.parent.name != 'pipeline_info' } : [input]
    return files.collect { path -> describe(path) }.sort().join('\n').md5()
}

// What is directly in a folder, if there is one, by name. Nextflow 26.04 deprecates listFiles, and 25.04 lacks its successor.
def entriesOf(folder) {
    if (!folder.isDirectory()) {
        return []
    }
    return java.nio.file.Files.list(folder).withCloseable { paths -> paths.iterator().toList().toSorted { path -> path.name } }
}

def filesUnder(folder) {
    return java.nio.file.Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS).withCloseable { paths ->
        paths.iterator().findAll { path -> !path.isDirectory() }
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
    return path.exists() ? "${path.toUriString()} ${path.size()} ${path.lastModified()}".toString() : path.toUriString()
}

def isLocal(path) {
    return path.scheme == 'file'
}

// Where links lead. Other file systems have none.
def resolved(path) {
    return isLocal(path) && path.exists() ? path.toRealPath() : path
}

// Nextflow writes real paths into shell scripts, and escapes all but these characters.
def unescaped() {
    return '[$*?\\[\\]{}\\p{Cntrl}]'
}

// Copies an input into the work folder, once, where Nextflow would not stage it rightly. The shell would expand $HOME
// or [ab] in a path. And a download would be kept for as long as its size stays the same.
def stageable(input) {
    def source = resolved(input)
    if (!(input.scheme in ['http', 'https', 'ftp']) && !source.toString().find(unescaped()) && !input.name.find(unescaped())) {
        return input
    }
    def folder = workflow.workDir.resolve("inputs/${inputFingerprint(input)}")
    def copy = folder.resolve("copy/${input.name.replaceAll(unescaped(), '_')}")
    if (!folder.resolve('whole').exists()) {
        folder.deleteDir()
        copy.parent.mkdirs()
        source.copyTo(copy)
        folder.resolve('whole').text = ''
    }
    return copy
}
