// How a run ends: what it says, its exit status, and whether it is the one that -resume goes on from.

include { announce ; endWithStatus ; warnings } from './messages'

// To Nextflow, a plain -resume means the last call, so help, a dry run or a refused call would hide the run that did
// the work. A run notes its session here once its work begins, and "bestmatch run -resume" goes on from that one.
def noteSession() {
    def record = workflow.launchDir.resolve('.nextflow/bestmatch-session')
    record.parent.mkdirs()
    record.text = "${workflow.sessionId}\n"
}

def reportOutcome(outdir, logs) {
    def run = workflow
    announce('work', run.workDir.toUriString())
    warnings(logs).take(20).subscribe { line -> announce('warning', line - 'Warning: ') }
    run.onComplete {
        if (run.exitStatus == 2 && !run.success) {
            endWithStatus(2)
        }
        else if (run.success && outdir) {
            announce('results', outdir.toUriString())
        }
    }
}
