package org.bestmatch.genome;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;

/** One of NCBI's translation tables. */
public final class GeneticCode {
    private static final String BASES = "TCAG";
    private static final String TABLE_1 = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
    private static final SortedMap<Integer, GeneticCode> TABLES = load();

    private final int number;
    private final char[] residues = TABLE_1.toCharArray();
    private final BitSet starts = new BitSet();
    private final BitSet stops = new BitSet();

    private GeneticCode(int number, String differences, String otherStarts) {
        this.number = number;
        for (int codon = 0; codon < residues.length; codon++) {
            String letters = "" + BASES.charAt(codon / 16) + BASES.charAt(codon / 4 % 4) + BASES.charAt(codon % 4);
            int at = differences.indexOf(letters + "=");
            residues[codon] = at < 0 ? residues[codon] : differences.charAt(at + 4);
            stops.set(codon, residues[codon] == '*' || (at >= 0 && differences.startsWith("*", at + 5)));
            starts.set(codon, letters.equals("ATG") || otherStarts.contains(letters));
        }
    }

    public static GeneticCode of(int number) {
        GeneticCode code = TABLES.get(number);
        if (code == null) {
            throw new InputException(
                    "There is no genetic code " + number + ". Give one of NCBI's tables: " + TABLES.keySet() + ".");
        }
        return code;
    }

    /** Returns the first code under which nearly all of these genes have a stop at the end and none before. */
    public static Optional<GeneticCode> fitting(List<String> genes) {
        // Tables 2, 3 and 5 would open the genes of a Mycoplasma too, but serve mitochondria alone.
        return Stream.of(1, 4, 6, 10)
                .map(GeneticCode::of)
                .filter(code -> 10 * genes.stream().filter(code::isWholeGene).count() > 9L * genes.size())
                .findFirst();
    }

    private boolean isWholeGene(String dna) {
        Translation read = translate(dna);
        return read.innerStops() == 0 && read.stopped() && read.even();
    }

    public int number() {
        return number;
    }

    /** Translates upper-case DNA from its first base. A last stop and a last, broken codon are dropped. */
    public Translation translate(String dna) {
        int codons = dna.length() / 3;
        boolean stopped = codons > 0 && isIn(stops, codon(dna, codons - 1));
        boolean started = codons > 0 && isIn(starts, codon(dna, 0));
        StringBuilder protein = new StringBuilder(codons);
        int innerStops = 0;
        for (int i = 0; i < codons - (stopped ? 1 : 0); i++) {
            int codon = codon(dna, i);
            char residue = codon < 0 ? 'X' : residues[codon];
            innerStops += residue == '*' ? 1 : 0;
            protein.append(i == 0 && started ? 'M' : residue == '*' ? 'X' : residue);
        }
        return new Translation(
                protein.toString(),
                dna.substring(0, 3 * protein.length()),
                innerStops,
                started,
                stopped,
                dna.length() % 3 == 0);
    }

    private static boolean isIn(BitSet codons, int codon) {
        return codon >= 0 && codons.get(codon);
    }

    /** Returns the number of a codon, or -1 if a base is ambiguous. */
    private static int codon(String dna, int index) {
        int codon = 0;
        for (int i = 3 * index; i < 3 * index + 3; i++) {
            int base = BASES.indexOf(dna.charAt(i));
            if (base < 0) {
                return -1;
            }
            codon = 4 * codon + base;
        }
        return codon;
    }

    private static SortedMap<Integer, GeneticCode> load() {
        SortedMap<Integer, GeneticCode> tables = new TreeMap<>();
        try (InputStream in = Objects.requireNonNull(GeneticCode.class.getResourceAsStream("genetic-codes.tsv"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new GeneticCode(Integer.parseInt(cells[0]), cells[2], cells[3]))
                    .forEach(code -> tables.put(code.number, code));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tables;
    }
}
