package org.bestmatch.io.genome;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bestmatch.alignment.Residues;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.genome.GeneticCode;
import org.bestmatch.genome.Header;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.genome.Protein;
import org.bestmatch.genome.Proteome;
import org.bestmatch.genome.Proteome.Input;
import org.bestmatch.genome.Translation;
import org.bestmatch.io.annotation.Annotation;
import org.bestmatch.io.annotation.Assembly;
import org.bestmatch.io.annotation.Transcript;
import org.bestmatch.io.annotation.TranscriptIndex;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.sequence.FastaHead;
import org.bestmatch.io.sequence.Placeholders;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;

/** Reads every protein of one species, with its locus: from proteins, coding sequences, or a genome and annotation. */
final class ProteinReader {
    /** Tags in the headers of NCBI's coding sequences. */
    private static final Pattern FRAME = Pattern.compile("\\[frame=([123])]");

    private static final Pattern TABLE = Pattern.compile("\\[transl_table=(\\d{1,2})]");

    /** A stop within a protein. gffread writes a dot. */
    private static final Pattern STOP = Pattern.compile("(?<=[A-Za-z])[*.](?=[A-Za-z])");

    private final Sample sample;
    private final Source fasta;
    private final TranscriptIndex annotation;
    private final Translator translator;

    private final List<Protein> proteins = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ProteinReader(Sample sample, GeneticCode usualCode) {
        this.sample = sample;
        fasta = sample.fasta();
        annotation =
                new TranscriptIndex(sample.annotation().map(Annotation::read).orElse(List.of()));
        translator = new Translator(sample.code().orElse(usualCode));
    }

    /** Returns the proteome with all its isoforms. */
    static Proteome read(Sample sample, GeneticCode usualCode) {
        return new ProteinReader(sample, usualCode).read();
    }

    private Proteome read() {
        Input input = isAssembly() ? readAssembly() : readEntries();
        warnings.addAll(translator.check(fasta, input));
        sample.annotation().map(translator::remarks).ifPresent(warnings::addAll);
        if (proteins.stream().allMatch(protein -> protein.residues().isEmpty())) {
            throw fasta.error(
                    proteins.isEmpty()
                            ? "No entry is a protein, such as "
                                    + Names.quote(leftOut.get(0).gene()) + ": "
                                    + leftOut.get(0).reason() + ". Check the step that made the file."
                            : "The file has names but no sequences. Check the step that made it.");
        }
        return new Proteome(sample.species(), proteins, leftOut, fileName(), input, List.of(), warnings);
    }

    private boolean isAssembly() {
        if (sample.annotation().isEmpty() || FileKind.format(fasta.name()).startsWith("gff")) {
            return sample.annotation().isPresent();
        }
        Optional<FastaHead> head = FastaHead.of(fasta).filter(start -> start.alphabet() == Alphabet.DNA);
        if (head.isEmpty()) {
            return false;
        }
        // The first contigs need not have a gene, so DNA is a genome unless it is named like the transcripts.
        List<String> names = head.get().names();
        return annotation.transcripts().stream()
                        .anyMatch(
                                transcript -> names.contains(transcript.locus().contig()))
                || !(DownloadName.of(fileName()).isCoding()
                        || head.get().headers().stream().anyMatch(annotation::knows));
    }

    private String fileName() {
        return fasta.name().substring(fasta.name().lastIndexOf('/') + 1);
    }

    private Input readEntries() {
        List<Fasta.Entry> entries = Sequences.entries(fasta);
        Alphabet alphabet = Sequences.alphabetOf(
                fasta, entries.stream().map(Fasta.Entry::letters).toList());
        List<List<Transcript>> found = annotation.match(entries.stream()
                .map(entry -> new TranscriptIndex.Entry(
                        new Header(entry.name(), entry.description()),
                        entry.letters().length * (alphabet == Alphabet.DNA ? 1L : 3L)))
                .toList());
        for (int i = 0; i < entries.size(); i++) {
            Fasta.Entry entry = entries.get(i);
            List<Transcript> loci = found.get(i);
            if (loci.size() < 2) {
                add(entry, alphabet, loci.stream().findFirst());
                continue;
            }
            String description = (entry.name() + " " + entry.description()).strip();
            for (Transcript locus : loci) {
                add(
                        new Fasta.Entry(annotation.uniqueName(locus), description, entry.letters()),
                        alphabet,
                        Optional.of(locus));
            }
        }
        return alphabet == Alphabet.PROTEIN ? Input.PROTEINS : Input.CDS;
    }

    private void add(Fasta.Entry entry, Alphabet alphabet, Optional<Transcript> transcript) {
        String written = new String(entry.letters(), US_ASCII);
        String letters = Residues.plain(alphabet, written);
        if (Placeholders.isOne(entry.letters())) {
            leaveOut(entry.name(), entry.description(), "text in place of a sequence");
        } else if (entry.description().contains("[pseudo=true]")
                || transcript.filter(Transcript::pseudo).isPresent()) {
            leaveOut(entry.name(), entry.description(), "pseudogene");
        } else if (alphabet == Alphabet.PROTEIN) {
            long stops = letters.length() < written.length() - 1
                    ? STOP.matcher(written).results().count()
                    : 0;
            add(new Protein(entry.name(), entry.description(), letters, "", transcript.map(Transcript::locus)), stops);
        } else {
            // Some programs have cut off the bases before the first codon.
            int phase = tag(FRAME, entry)
                    .map(frame -> frame - 1)
                    .or(() -> transcript
                            .map(Transcript::exons)
                            .filter(exons -> (letters.length() - exons.length()) % 3 == 0)
                            .map(exons -> exons.joined().get(0).phase()))
                    .orElse(0);
            int code = tag(TABLE, entry)
                    .or(() -> transcript.map(Transcript::geneticCode))
                    .orElse(0);
            add(entry.name(), entry.description(), translator.translate(letters, phase, code), transcript);
        }
    }

    private static Optional<Integer> tag(Pattern tag, Fasta.Entry entry) {
        Matcher found = tag.matcher(entry.description());
        return found.find() ? Optional.of(Integer.parseInt(found.group(1))) : Optional.empty();
    }

    private Input readAssembly() {
        try (Assembly assembly = Assembly.open(fasta)) {
            List<Transcript> astray = new ArrayList<>();
            for (Transcript transcript : annotation.transcripts()) {
                String name = annotation.uniqueName(transcript);
                if (!assembly.has(transcript.locus().contig())) {
                    astray.add(transcript);
                    leaveOut(name, transcript.product(), "its sequence is not in the genome");
                } else if (transcript.pseudo()) {
                    leaveOut(name, transcript.product(), "pseudogene");
                } else {
                    Translation read = translator.translate(name, transcript, assembly);
                    add(name, transcript.product(), read, Optional.of(transcript));
                }
            }
            checkContigs(astray);
        }
        return Input.GENOME;
    }

    private void checkContigs(List<Transcript> astray) {
        if (astray.isEmpty()) {
            return;
        }
        int all = annotation.transcripts().size();
        String message = Log.grouped(astray.size()) + " of the " + Log.grouped(all) + " transcripts in "
                + sample.annotation().orElseThrow().name() + " lie on sequences that are not here, such as "
                + Names.quote(astray.get(0).locus().contig()) + ".";
        if (2 * astray.size() > all) {
            throw fasta.error(message + " Give the assembly that was annotated, with the same names.");
        }
        warnings.add(fasta.name() + ": " + message + " They are left out.");
    }

    private void add(String name, String description, Translation read, Optional<Transcript> transcript) {
        add(
                new Protein(name, description, read.protein(), read.codons(), transcript.map(Transcript::locus)),
                read.innerStops());
    }

    private void add(Protein protein, long innerStops) {
        if (Translation.isBroken(innerStops, protein.residues().length())) {
            leaveOut(protein.name(), protein.description(), "stop codons within the coding sequence");
        } else {
            proteins.add(protein);
        }
    }

    private void leaveOut(String name, String description, String reason) {
        leftOut.add(LeftOut.notAProtein(name, sample.species(), reason, description));
    }
}
