package org.bestmatch.io.genome;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.FileTree.Listing;

/** What the name of a folder among the proteomes says of it. */
record FolderName(String name) {
    private static final Pattern ACCESSION = Pattern.compile("GC[AF]_\\d{9}\\.\\d+");

    private static final Pattern WRAPPER =
            Pattern.compile("(?i)data|ncbi_dataset.*|(?:phytozome|mycocosm|phycocosm|download).*|v\\d[\\d.]*+");

    private static final Pattern SPARES =
            Pattern.compile("(?i)(?:.*[ ._-])?(?:old|backups?|unused|excluded)(?:[ ._-].*)?"
                    + "|bak|archived?|removed|spares?|originals?|raw|trash|tmp|temp|primary_transcripts");

    private static final Pattern RESULTS = Pattern.compile("(?i)orthofinder|work|.*busco.*|run_.*_odb\\d++");

    private static final Pattern DRAFTS = Pattern.compile("(?i)(?:genemark|augustus|prothint|snap|run_.*_odb).*"
            + "|.*(?:_misc|datastore|transdecoder_dir.*|busco.*)|tmp|temp|logs?");

    /** What shows the results of OrthoFinder, of a run and of an index, whatever their folder is called. */
    private static final List<List<String>> IN_RESULTS = List.of(
            List.of("WorkingDirectory"),
            List.of("Orthogroups"),
            List.of("pipeline_info", "families.tsv"),
            List.of("chunks", "genes.tsv"));

    boolean isAccession() {
        return ACCESSION.matcher(name).matches();
    }

    /** NCBI's site offers the GenBank and the RefSeq copy of an assembly together. */
    boolean isGenBankCopyOf(String other) {
        return isAccession() && name.startsWith("GCA") && other.startsWith("GCF" + name.substring(3, 14));
    }

    /** Returns whether it is like {@code pep} or {@code gff3}. */
    boolean isKindOfFile() {
        return DownloadName.of(name).genome().isEmpty();
    }

    /** Returns whether a download has it around its genomes, so that it names no species. */
    boolean isWrapper() {
        return WRAPPER.matcher(name).matches();
    }

    /** Returns whether people call a folder so for what they have put aside. */
    boolean isForSpares() {
        return SPARES.matcher(name).matches();
    }

    /** Returns whether an annotator works in it. */
    boolean isForDrafts() {
        return DRAFTS.matcher(name).matches();
    }

    /** Returns whether it holds what a program made of proteomes. */
    boolean holdsResults(Listing listing) {
        Set<String> names = new HashSet<>(listing.files().keySet());
        listing.folders().forEach(folder -> names.add(folder.name()));
        return IN_RESULTS.stream().anyMatch(names::containsAll)
                || (RESULTS.matcher(name).matches() && names.stream().noneMatch(FileKind.SEQUENCES::fits));
    }
}
