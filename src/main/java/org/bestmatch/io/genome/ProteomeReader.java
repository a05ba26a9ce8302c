package org.bestmatch.io.genome;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bestmatch.alignment.Residues;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.genome.GeneClue;
import org.bestmatch.genome.GeneticCode;
import org.bestmatch.genome.Isoforms;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.genome.Protein;
import org.bestmatch.genome.Proteome;
import org.bestmatch.genome.Proteome.Input;
import org.bestmatch.genome.Translation;
import org.bestmatch.io.annotation.Annotation;
import org.bestmatch.io.annotation.Assembly;
import org.bestmatch.io.annotation.GeneMap;
import org.bestmatch.io.annotation.Transcript;
import org.bestmatch.io.sequence.Fasta;
import org.bestmatch.io.sequence.FastaHead;
import org.bestmatch.io.sequence.Placeholders;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;

/** Makes the proteome of one species from its proteins, its coding sequences, or its genome and annotation. */
final class ProteomeReader {
    /** Tags in the headers of NCBI's coding sequences. */
    private static final Pattern FRAME = Pattern.compile("\\[frame=([123])]");

    private static final Pattern TABLE = Pattern.compile("\\[transl_table=(\\d{1,2})]");

    /** The share of odd entries that any annotation has, and above which the user is told. */
    private static final double USUAL = 0.05;

    /** How many coding sequences show which genetic code would fit. */
    private static final int SAMPLED = 200;

    private final Sample sample;
    private final GeneticCode code;
    private final Source fasta;
    private final List<Transcript> transcripts;

    private final List<Protein> proteins = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, GeneClue> annotated = new HashMap<>();
    private final List<String> someCoding = new ArrayList<>();
    private int translated;
    private int open;

    ProteomeReader(Sample sample, GeneticCode usualCode) {
        this.sample = sample;
        code = sample.code().orElse(usualCode);
        fasta = sample.fasta();
        transcripts = sample.annotation().map(Annotation::read).orElse(List.of());
    }

    Proteome read(boolean keepIsoforms) {
        Input input = isAssembly() ? readAssembly() : readEntries();
        if (input != Input.PROTEINS) {
            checkTranslations(input);
        }
        if (proteins.stream().allMatch(protein -> protein.residues().isEmpty())) {
            throw fasta.error("The file has names but no sequences. Check the step that made it.");
        }
        if (keepIsoforms) {
            return new Proteome(sample.species(), proteins, leftOut, fileName(), input, List.of(), warnings);
        }
        Isoforms isoforms = isoforms(input);
        leftOut.addAll(isoforms.dropped(sample.species()));
        if (sample.annotation().isEmpty() && sample.isoforms().isEmpty()) {
            warnOfSuspects(isoforms);
        }
        return new Proteome(
                sample.species(), isoforms.kept(), leftOut, fileName(), input, isoforms.origins(), warnings);
    }

    private boolean isAssembly() {
        if (FileKind.format(fasta.name()).startsWith("gff") && !transcripts.isEmpty()) {
            return true;
        }
        Optional<FastaHead> head = transcripts.isEmpty() ? Optional.empty() : FastaHead.of(fasta);
        if (head.isEmpty() || head.get().alphabet() != Alphabet.DNA) {
            return false;
        }
        // The first contigs need not have a gene, so DNA is a genome unless it is named like the transcripts.
        List<String> names = head.get().names();
        GeneMap genes = GeneMap.of(transcripts);
        return transcripts.stream()
                        .anyMatch(gene -> gene.segments().get(0).contig().equals(names.get(0)))
                || !(DownloadName.of(fileName()).isCoding()
                        || names.stream().anyMatch(name -> genes.clueFor(name).isPresent()));
    }

    private String fileName() {
        return fasta.name().substring(fasta.name().lastIndexOf('/') + 1);
    }

    private Input readEntries() {
        List<Fasta.Entry> entries = Sequences.entries(fasta);
        Alphabet alphabet = Sequences.alphabetOf(
                fasta, entries.stream().map(Fasta.Entry::letters).toList());
        for (Fasta.Entry entry : entries) {
            String letters = Residues.plain(alphabet, new String(entry.letters(), US_ASCII));
            if (Placeholders.isOne(entry.letters())) {
                leaveOut(entry.name(), entry.description(), "text in place of a sequence");
            } else if (alphabet == Alphabet.PROTEIN) {
                proteins.add(new Protein(entry.name(), entry.description(), letters, ""));
            } else if (entry.description().contains("[pseudo=true]")) {
                leaveOut(entry.name(), entry.description(), "pseudogene");
            } else {
                int skipped = Math.min(letters.length(), tag(FRAME, entry.description(), 1) - 1);
                translate(
                        entry.name(),
                        entry.description(),
                        letters.substring(skipped),
                        tag(TABLE, entry.description(), 0));
            }
        }
        return alphabet == Alphabet.PROTEIN ? Input.PROTEINS : Input.CDS;
    }

    private static int tag(Pattern tag, String description, int otherwise) {
        Matcher found = tag.matcher(description);
        return found.find() ? Integer.parseInt(found.group(1)) : otherwise;
    }

    private Input readAssembly() {
        // RefSeq gives identical proteins one accession, so such genes go by their next name.
        Map<String, Long> uses = transcripts.stream()
                .flatMap(transcript -> transcript.names().stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        try (Assembly assembly = Assembly.open(fasta)) {
            List<Transcript> astray = new ArrayList<>();
            for (Transcript transcript : transcripts) {
                String name = transcript.names().stream()
                        .filter(own -> uses.getOrDefault(own, 0L) == 1)
                        .findFirst()
                        .orElse(transcript.names().get(0) + "_" + (annotated.size() + 1))
                        .replaceAll("\\s", "_");
                annotated.put(name, new GeneClue("annotation", transcript.gene(), true));
                if (!assembly.has(transcript.segments().get(0).contig())) {
                    astray.add(transcript);
                    leaveOut(name, transcript.product(), "its sequence is not in the genome");
                } else if (transcript.pseudo()) {
                    leaveOut(name, transcript.product(), "pseudogene");
                } else {
                    String bases = Residues.plain(Alphabet.DNA, assembly.coding(transcript));
                    translate(name, transcript.product(), bases, transcript.geneticCode());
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
        String message = Log.grouped(astray.size()) + " of the " + Log.grouped(transcripts.size()) + " transcripts in "
                + sample.annotation().orElseThrow().name() + " lie on sequences that are not here, such as "
                + Names.quote(astray.get(0).segments().get(0).contig()) + ".";
        if (2 * astray.size() > transcripts.size()) {
            throw fasta.error(message + " Give the assembly that was annotated, with the same names.");
        }
        warnings.add(fasta.name() + ": " + message + " They are left out.");
    }

    private void translate(String name, String description, String bases, int ownCode) {
        Translation read = (ownCode == 0 ? code : GeneticCode.of(ownCode)).translate(bases);
        translated++;
        open += read.isOpen() ? 1 : 0;
        if (someCoding.size() < SAMPLED) {
            someCoding.add(bases);
        }
        if (read.isBroken()) {
            leaveOut(name, description, "stop codons within the coding sequence");
        } else {
            proteins.add(new Protein(name, description, read.protein(), read.codons()));
        }
    }

    private void leaveOut(String name, String description, String reason) {
        leftOut.add(LeftOut.notAProtein(name, sample.species(), reason, description));
    }

    private void checkTranslations(Input input) {
        if (translated - open <= USUAL * translated) {
            return;
        }
        String finding = Log.grouped(translated - open) + " of " + Log.grouped(translated)
                + " are no open reading frame under genetic code " + code.number() + ". "
                + GeneticCode.fitting(someCoding)
                        .filter(fits -> fits.number() != code.number())
                        .map(fits -> "They are under code " + fits.number() + ": give --genetic-code " + fits.number()
                                + ", or a column genetic_code with --input.")
                        .orElse(
                                input == Input.GENOME
                                        ? "Check that this is the assembly that was annotated."
                                        : "Give proteins, coding sequences without UTRs, or a genome with its GFF3.");
        if (2 * open < translated) {
            throw fasta.error("These sequences are DNA, and " + finding);
        }
        warnings.add(fasta.name() + ": Of the coding sequences, " + finding);
    }

    private Isoforms isoforms(Input input) {
        Set<String> names = proteins.stream().map(Protein::name).collect(Collectors.toSet());
        Function<String, Optional<GeneClue>> table = sample.isoforms()
                .map(source -> checked(source, GeneMap.read(source, names)))
                .orElse(name -> Optional.empty());
        Function<String, Optional<GeneClue>> annotation = sample.annotation()
                .filter(source -> input != Input.GENOME)
                .map(source -> checked(source, GeneMap.of(transcripts)))
                .orElse(name -> Optional.ofNullable(annotated.get(name)));
        return new Isoforms(
                proteins, protein -> table.apply(protein.name()).or(() -> annotation.apply(protein.name())));
    }

    private Function<String, Optional<GeneClue>> checked(Source source, GeneMap genes) {
        if (proteins.stream().noneMatch(protein -> genes.clueFor(protein.name()).isPresent())) {
            warnings.add(source.name() + ": This names none of the proteins in " + fasta.name() + ", such as "
                    + Names.quote(proteins.get(0).name()) + ". Only their headers can tell isoforms.");
        }
        return genes::clueFor;
    }

    private void warnOfSuspects(Isoforms isoforms) {
        List<Protein> suspects = isoforms.suspects();
        if (suspects.size() > USUAL * proteins.size()) {
            warnings.add(fasta.name() + ": "
                    + Log.count(suspects.size(), "protein looks like an isoform", "proteins look like isoforms")
                    + " of a longer one, such as "
                    + Names.quote(suspects.get(0).name())
                    + ", but nothing tells their genes. They will count as paralogs. Put the GFF3 or a table of gene"
                    + " and protein beside the file.");
        }
    }
}
