include { STUDY_BATCH } from '../study_batch'
include { STUDY_REPORT } from '../study_report'

// A simulation study, with its scenarios dealt out among batches.
workflow STUDY {
    take:
    settings // a YAML file, or [] for the paper's
    meta // identifies the program, for -resume
    options // scenarios, seed and batches

    main:
    count = options.batches ?: 4
    flags = options.subMap(['scenarios', 'seed'])
    STUDY_BATCH(channel.fromList((1..count).collect { k -> [meta + [id: "${k}/${count}"], settings, "${k}/${count}"] }), flags)
    STUDY_REPORT(
        STUDY_BATCH.out.scores.map { _meta, scores -> scores }.toSortedList().map { scores -> [meta, settings, scores] },
        flags,
    )
    files = STUDY_REPORT.out.files

    emit:
    files // [meta, study.tsv, scenario-scores.tsv and report.html]
}
