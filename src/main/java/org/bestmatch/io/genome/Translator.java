package org.bestmatch.io.genome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.alignment.Residues;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.sequence.Alphabet;
import org.bestmatch.genome.GeneticCode;
import org.bestmatch.genome.Proteome.Input;
import org.bestmatch.genome.Translation;
import org.bestmatch.io.annotation.Assembly;
import org.bestmatch.io.annotation.Exons;
import org.bestmatch.io.annotation.Exons.Segment;
import org.bestmatch.io.annotation.Transcript;
import org.bestmatch.io.source.Source;

/** Translates the genes of one species. It mends what the bases show to be wrong in an annotation, and says so. */
final class Translator {
    /** The share of odd entries that any annotation has, and above which the user is told. */
    static final double USUAL = 0.05;

    /** How many coding sequences show which genetic code would fit. */
    private static final int SAMPLED = 200;

    private static final String WRONG_PHASE = "had a wrong phase, and the frame was taken from the start or stop codon";
    private static final String OVERLAPPING = "had CDS rows that overlap, and each base was read once";
    private static final String REORDERED = "had CDS rows that give a gene only in another order, which was taken";
    private static final String DOUBTFUL =
            "had trans-spliced parts that give no whole gene, or several, and may be wrong";

    private final GeneticCode usualCode;
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();
    private final List<String> someCoding = new ArrayList<>();
    private int translated;
    private int open;

    Translator(GeneticCode usualCode) {
        this.usualCode = usualCode;
    }

    /** Takes a coding sequence, the bases before its first codon as far as known, and its genetic code or 0. */
    Translation translate(String bases, int phase, int ownCode) {
        return counted(inFrame(code(ownCode), bases, phase), bases, phase);
    }

    /** Takes a transcript with the name under which the user will know it. */
    Translation translate(String name, Transcript transcript, Assembly assembly) {
        GeneticCode code = code(transcript.geneticCode());
        Exons exons = transcript.exons();
        String bases = splice(transcript, exons.joined(), assembly);
        int phase = exons.joined().get(0).phase();
        Translation stated = code.translate(from(bases, phase));
        if (exons.repeat()) {
            remark(OVERLAPPING, name);
        }
        if (stated.isWhole() && (stated.stopped() || !exons.isTransSpliced())) {
            return counted(stated, bases, phase);
        }
        Translation framed = inFrame(code, bases, phase);
        boolean suspect = exons.isTransSpliced() || exons.overlap() || stated.innerStops() > 0;
        List<Translation> others = !suspect || (framed.isWhole() && framed.stopped())
                ? List.of()
                : exons.otherWays()
                        .map(way -> code.translate(splice(transcript, way, assembly)))
                        .filter(other -> other.isWhole() && (other.stopped() || exons.overlap()))
                        .distinct()
                        .sorted(Comparator.comparing(Translation::protein))
                        .toList();
        if (exons.isTransSpliced() && (others.isEmpty() ? !framed.isWhole() : others.size() > 1)) {
            remark(DOUBTFUL, name);
        } else if (!others.isEmpty()) {
            remark(exons.overlap() ? OVERLAPPING : REORDERED, name);
        } else if (!framed.equals(stated)) {
            remark(WRONG_PHASE, name);
        }
        return counted(others.isEmpty() ? framed : others.get(0), bases, phase);
    }

    private static String splice(Transcript transcript, List<Segment> segments, Assembly assembly) {
        return Residues.plain(Alphabet.DNA, assembly.splice(transcript, segments));
    }

    /** The frame that ends with the last base is the true one if it is open, and a start or a stop speaks for it. */
    private static Translation inFrame(GeneticCode code, String bases, int phase) {
        Translation stated = code.translate(from(bases, phase));
        if (stated.even()) {
            return stated;
        }
        Translation other = code.translate(from(bases, bases.length() % 3));
        boolean fromStart = bases.length() % 3 == 0 && other.isWhole();
        return fromStart || (other.innerStops() == 0 && other.stopped() && stated.innerStops() > 0) ? other : stated;
    }

    private static String from(String bases, int phase) {
        return bases.substring(Math.min(phase, bases.length()));
    }

    private GeneticCode code(int own) {
        return own == 0 ? usualCode : GeneticCode.of(own);
    }

    private Translation counted(Translation read, String bases, int phase) {
        translated++;
        open += read.isOpen() ? 1 : 0;
        if (someCoding.size() < SAMPLED) {
            someCoding.add(from(bases, phase));
        }
        return read;
    }

    private void remark(String what, String name) {
        List<String> names = remarks.computeIfAbsent(what, unseen -> new ArrayList<>());
        if (names.isEmpty() || !names.get(names.size() - 1).equals(name)) {
            names.add(name);
        }
    }

    /** Returns a warning for each kind of fault in an annotation, with the transcripts that have it. */
    List<String> remarks(Source annotation) {
        return remarks.entrySet().stream()
                .map(kind -> annotation.name() + ": "
                        + Log.count(kind.getValue().size(), "transcript", "transcripts") + " " + kind.getKey() + ": "
                        + Log.some(kind.getValue().stream().map(Names::quote).toList()) + ".")
                .toList();
    }

    /** Returns a warning if many sequences are no genes, and refuses them if most are none. */
    List<String> check(Source fasta, Input input) {
        if (translated - open <= USUAL * translated) {
            return List.of();
        }
        String finding = Log.grouped(translated - open) + " of " + Log.grouped(translated)
                + " are no open reading frame under genetic code " + usualCode.number() + ". "
                + GeneticCode.fitting(someCoding)
                        .filter(fits -> fits.number() != usualCode.number())
                        .map(fits -> "They are under code " + fits.number() + ": give --genetic-code " + fits.number()
                                + ", or a column genetic_code with --input.")
                        .orElseGet(() -> otherCause(input));
        if (2 * open < translated) {
            throw fasta.error("These sequences are DNA, and " + finding);
        }
        return List.of(fasta.name() + ": Of the coding sequences, " + finding);
    }

    private String otherCause(Input input) {
        List<String> closed = someCoding.stream()
                .filter(bases -> usualCode.translate(bases).innerStops() > 0)
                .toList();
        long shifted = closed.stream()
                .filter(bases -> IntStream.of(1, 2)
                        .anyMatch(by -> usualCode.translate(from(bases, by)).innerStops() == 0))
                .count();
        if (2 * shifted > closed.size()) {
            return "They are open in another frame. "
                    + (input == Input.GENOME
                            ? "Correct the phase or the start of their CDS rows."
                            : "Begin each with a whole codon, or give the proteins.");
        }
        return input == Input.GENOME
                ? "Check that this is the assembly that was annotated."
                : "Give proteins, coding sequences without UTRs, or a genome with its GFF3.";
    }
}
