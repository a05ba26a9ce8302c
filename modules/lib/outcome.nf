// What a run tells its user: the steps' warnings as they come, and at the end the results or the bad input.

// The distinct warnings of all tasks, which would otherwise stay in the work folder.
def warnings() {
    return Channel.topic('logs')
        .flatMap { stderr -> stderr.readLines('UTF-8').findAll { line -> line.startsWith('Warning: ') } }
        .unique()
}

def reportOutcome(outdir) {
    def run = workflow
    warnings().take(20).subscribe { line -> log.warn(line - 'Warning: ') }
    run.onComplete {
        if (run.success) {
            log.info("The results are in ${outdir}. Start with report.html.")
        }
        else if (run.exitStatus == 2) {
            // Nextflow ends with 1 whatever the task's status. A hook changes that after it has tidied up.
            Runtime.getRuntime().addShutdownHook(new Thread({ Runtime.getRuntime().halt(2) }))
        }
    }
}
