package org.bestmatch.io.genome;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's name, taken apart as databases and annotators put it together.
 *
 * @param genome what the files of one genome have in common, which is empty for a name like {@code protein.faa}
 * @param endings the words after that, in lower case
 */
record DownloadName(String genome, Set<String> endings) {
    private static final String CODING = "cds cds_from_genomic cds-transcripts codingseq ffn";
    private static final String GENOMIC = "dna dna_sm dna_rm genomic genome assembly scaffolds contigs toplevel"
            + " primary_assembly softmasked hardmasked fsa assemblyscaffolds";
    private static final String TRANSCRIBED = "rna mrna cdna ncrna transcript transcripts rna_from_genomic";
    /** Subsets, supplements and first drafts, which annotators leave beside their result. */
    private static final String SECONDARY = "abinitio hypotheticals translated_cds additional primarytranscriptonly"
            + " augustus augustus_masked snap_masked genemark non_overlapping_ab_initio";

    private static final String ISOFORMS = "splice gene_trans_map isoforms";
    private static final String OTHERS = "protein proteins proteome prot pep peptides canonical gene genes gene_exons"
            + " annot annotation annotations feature_table transdecoder maker braker galba hints"
            + " fa fas fasta faa fna fst mfa gff gff3 gtf gb gbk gbf gbff genbank gpff embl tsv csv txt gz bgz bz2 xz";

    /** The second group has words that could end the name of a strain, and so count only after a dot. */
    private static final Pattern ENDING = Pattern.compile("(?i)(?:(?:^|[._-])("
            + String.join(" ", CODING, GENOMIC, TRANSCRIBED, SECONDARY, ISOFORMS, OTHERS)
                    .replace(' ', '|')
            + ")|(?:^|\\.)(aa|all|nt|aln|ali|afa|msa|tab|phy|phylip))$");

    /** The Joint Genome Institute and Prokka put a date in the name. */
    private static final Pattern DATED =
            Pattern.compile("(_(GeneCatalog|FilteredModels\\d*|AssemblyScaffolds)[._].*|^PROKKA_\\d{8}.*)");

    /** The species or the accession at the start of the names of Ensembl, WormBase and NCBI. */
    private static final List<Pattern> SPECIES = List.of(
            Pattern.compile("^([A-Z][a-z]+_[a-z0-9_]+)\\..+\\.(?:pep|cds|dna(?:_[rs]m)?)\\.\\w+\\.fa"),
            Pattern.compile("^([A-Za-z]+_[a-z0-9_]+)(?:-GC[AF]_|\\.PRJ[A-Z]{2}\\d)"),
            Pattern.compile("^(GC[AF]_\\d{9}\\.\\d+)_"));

    static DownloadName of(String fileName) {
        Set<String> endings = new HashSet<>();
        String rest = fileName;
        Matcher dated = DATED.matcher(rest);
        if (dated.find()) {
            Collections.addAll(endings, dated.group().toLowerCase(Locale.ROOT).split("[._]"));
            rest = rest.substring(0, dated.start());
        }
        for (Matcher ending = ENDING.matcher(rest); ending.find(); ending = ENDING.matcher(rest)) {
            endings.add(ending.group(ending.group(1) != null ? 1 : 2).toLowerCase(Locale.ROOT));
            rest = rest.substring(0, ending.start());
        }
        return new DownloadName(rest, endings);
    }

    /** Returns the name of a file's genome without the assembly and the release, where its style is known. */
    static String species(String fileName) {
        return SPECIES.stream()
                .map(style -> style.matcher(fileName))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElseGet(() -> of(fileName).genome());
    }

    /** Returns whether a name begins with another, up to a character that is no letter or digit. */
    static boolean begins(String name, String start) {
        return !start.isEmpty()
                && name.startsWith(start)
                && (name.length() == start.length() || !Character.isLetterOrDigit(name.charAt(start.length())));
    }

    boolean isCoding() {
        return hasAny(CODING);
    }

    boolean isGenomic() {
        return hasAny(GENOMIC);
    }

    boolean isTranscribed() {
        return hasAny(TRANSCRIBED);
    }

    boolean isSecondary() {
        return hasAny(SECONDARY);
    }

    boolean listsIsoforms() {
        return hasAny(ISOFORMS);
    }

    private boolean hasAny(String words) {
        return !Collections.disjoint(endings, List.of(words.split(" ")));
    }
}
