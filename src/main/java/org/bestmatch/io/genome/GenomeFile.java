package org.bestmatch.io.genome;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.bestmatch.common.InputException;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.io.annotation.GeneMap;
import org.bestmatch.io.sequence.FastaHead;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;

/** A file of a download, and the part that it can play. */
record GenomeFile(String fileName, Source source, DownloadName name, Role role) {
    /** The best source of proteins first, then the best annotation. */
    static final Comparator<GenomeFile> PREFERENCE = Comparator.comparing(GenomeFile::role)
            .thenComparing(file -> file.name().isSecondary())
            .thenComparing(file -> FileKind.format(file.fileName()).equals("gtf"))
            .thenComparing(file -> file.fileName().length())
            .thenComparing(GenomeFile::fileName);

    private static final Set<String> ANNOTATIONS = Set.of("gff", "gff3", "gtf");
    private static final Set<String> FOREIGN =
            Set.of("gb gbk gbf gbff genbank gp gpff embl zst 7z rar zip tar tgz".split(" "));
    /** Files that begin with {@code >} without being FASTA. */
    private static final Set<String> LOOKALIKES = Set.of("tbl", "qual", "clstr", "log", "err", "md");

    /** In the order of preference. */
    enum Role {
        PROTEINS,
        CODING_SEQUENCES,
        DNA,
        GENOME,
        SECONDARY_PROTEINS,
        SECONDARY_DNA,
        TRANSCRIPTS,
        ANNOTATION,
        ISOFORM_TABLE,
        /** A format that may hold proteins and is not read, or an archive within an archive. */
        FOREIGN,
        OTHER;

        boolean holdsGenes() {
            return this == PROTEINS || this == CODING_SEQUENCES || this == SECONDARY_PROTEINS || this == SECONDARY_DNA;
        }
    }

    static GenomeFile of(String fileName, Source source) {
        DownloadName name = DownloadName.of(fileName);
        return new GenomeFile(fileName, source, name, roleOf(fileName, source, name));
    }

    boolean hasSequences() {
        return role.compareTo(Role.ANNOTATION) < 0;
    }

    /** Prokka and Bakta end their GFF3 with the genome. */
    boolean endsWithGenome() {
        if (role != Role.ANNOTATION) {
            return false;
        }
        try (InputStream in = source.openText()) {
            byte[] block = new byte[1 << 16];
            byte last = 0;
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                for (int i = 0; i < count; last = block[i++]) {
                    if (block[i] == '>' && (last == '\n' || last == '\r')) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private static Role roleOf(String fileName, Source source, DownloadName name) {
        String format = FileKind.format(fileName);
        if (ANNOTATIONS.contains(format)) {
            return Role.ANNOTATION;
        }
        if (FOREIGN.contains(format)) {
            return Role.FOREIGN;
        }
        Optional<FastaHead> head = LOOKALIKES.contains(format) ? Optional.empty() : FastaHead.of(source);
        if (head.isEmpty() && !FileKind.SEQUENCES.fits(fileName)) {
            boolean table = FileKind.TABLES.fits(fileName) || format.equals("txt");
            return name.listsIsoforms() || (table && namesGenes(source)) ? Role.ISOFORM_TABLE : Role.OTHER;
        }
        // A file that is empty or damaged keeps the place that its name gives it, and is refused when it is read.
        boolean dna = head.map(start -> start.alphabet() == Alphabet.DNA)
                .orElse(name.isCoding() || name.isGenomic() || name.isTranscribed());
        if (name.isSecondary() && !(dna && name.isTranscribed())) {
            return dna ? Role.SECONDARY_DNA : Role.SECONDARY_PROTEINS;
        }
        if (!dna) {
            return Role.PROTEINS;
        }
        if (name.isCoding()) {
            return Role.CODING_SEQUENCES;
        }
        return name.isTranscribed() ? Role.TRANSCRIPTS : name.isGenomic() ? Role.GENOME : Role.DNA;
    }

    private static boolean namesGenes(Source table) {
        try {
            return GeneMap.hasHeader(table);
        } catch (InputException notText) {
            return false;
        }
    }
}
