// Puts a finished run into --outdir. Nextflow's publishDir would copy in place as tasks end, and so could
// leave half a table, or one run's scores beside another's matches.

include { require } from './parameters'

// Replaces the last run's results with these files, given by their path under the folder.
def publish(Map files, outdir, Collection inputs) {
    def isInput = { target -> target.exists() && inputs.any { input -> target.toRealPath() == input.toRealPath() } }
    files.keySet().each { name ->
        require(!isInput.call(outdir.resolve(name)), "${outdir.resolve(name)} is an input. Give another --outdir, and -resume.")
    }

    def staging = outdir.resolve('.publishing')
    staging.deleteDir()
    try {
        files.each { name, source ->
            staging.resolve(name).parent.mkdirs()
            source.copyTo(staging.resolve(name))
        }
    }
    catch (IOException e) {
        staging.deleteDir()
        exit(1, "bestmatch: cannot write to ${outdir}: ${e.message}. Make room or give another --outdir, and -resume.".toString())
    }

    // Only what a run wrote is ever deleted, so the names are on record before the files arrive.
    def record = outdir.resolve('pipeline_info/outputs.txt')
    def earlier = record.exists() ? record.readLines().collect { name -> outdir.resolve(name).normalize() } : []
    earlier.findAll { target -> target.startsWith(outdir) && !isInput.call(target) }.each { target -> target.delete() }
    record.parent.mkdirs()
    record.text = files.keySet().sort(false).join('\n') + '\n'
    files.keySet().each { name ->
        outdir.resolve(name).parent.mkdirs()
        java.nio.file.Files.move(staging.resolve(name), outdir.resolve(name), java.nio.file.StandardCopyOption.ATOMIC_MOVE)
    }
    staging.deleteDir()
}
