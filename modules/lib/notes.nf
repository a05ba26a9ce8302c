// What the pipeline itself tells the report.

// A two-column table for the report.
def table(String key, String value, Map rows) {
    def lines = rows.collect { name, text -> "${name}\t${text.toString().replaceAll('\\p{Cntrl}', ' ')}\n" }
    return "${key}\t${value}\n${lines.join()}".toString()
}

// Small tables of the same name as one. Both the matching and the scoring may have skipped families.
def joined(List tables) {
    if (tables.size() == 1) {
        return tables.first()
    }
    def lines = tables.collect { file -> file.readLines('UTF-8') }
    def rows = lines.collectMany { part -> part.tail() }.sort()
    return note(tables.first().name, ([lines.first().first()] + rows).join('\n') + '\n')
}

// A small file in the work folder. The same text gives the same file, so that -resume finds it unchanged.
def note(String name, String text) {
    def file = workflow.workDir.resolve("notes/${text.md5()}/${name}")
    if (!file.exists() || file.getText('UTF-8') != text) {
        file.parent.mkdirs()
        file.setText(text, 'UTF-8')
    }
    return file
}
