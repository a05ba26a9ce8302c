package org.bestmatch.orthology.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bestmatch.common.Names;

/** Alignments with at most one row for each species, joined end to end. It takes a byte for each species and column. */
public final class Supermatrix {
    private static final char GAP = '-';
    private static final int CODON = 3;

    private final Map<String, StringBuilder> rows = new LinkedHashMap<>();
    private final List<Partition> partitions = new ArrayList<>();
    private int columns;

    /** The columns of one alignment, counting from 1 and with both ends. */
    public record Partition(String name, int first, int last) {}

    /** Adds an alignment by species. A species that it lacks gets gaps. */
    public void add(String name, Map<String, String> bySpecies) {
        int width = bySpecies.values().iterator().next().length();
        bySpecies.forEach((species, row) -> padded(rows.computeIfAbsent(Names.key(species), key -> new StringBuilder()))
                .append(row));
        partitions.add(new Partition(name, columns + 1, columns + width));
        columns += width;
    }

    private StringBuilder padded(StringBuilder row) {
        return row.append(String.valueOf(GAP).repeat(columns - row.length()));
    }

    /** Returns the species that have a residue, with underscores for spaces, in the order of their names. */
    public List<String> species() {
        return rows.keySet().stream().sorted().toList();
    }

    public String row(String species) {
        return padded(rows.getOrDefault(species, new StringBuilder())).toString();
    }

    public List<Partition> partitions() {
        return Collections.unmodifiableList(partitions);
    }

    /** Returns rows of one alignment in capitals, without the columns in which none of them has a residue. */
    public static List<String> withoutEmptyColumns(List<String> aligned) {
        int[] kept = IntStream.range(0, aligned.get(0).length())
                .filter(column -> aligned.stream().anyMatch(row -> isResidue(row.charAt(column))))
                .toArray();
        List<String> cut = new ArrayList<>();
        for (String row : aligned) {
            StringBuilder letters = new StringBuilder(kept.length);
            for (int column : kept) {
                char letter = row.charAt(column);
                letters.append(
                        Character.isLetter(letter) ? Character.toUpperCase(letter) : isResidue(letter) ? 'X' : GAP);
            }
            cut.add(letters.toString());
        }
        return cut;
    }

    /** A stop takes up a codon too. */
    private static boolean isResidue(char letter) {
        return Character.isLetter(letter) || letter == '*';
    }

    /**
     * Returns an aligned protein with its codons in place of its residues, or nothing if their numbers differ, as they do
     * for a trimmed row or the part of a fused gene. The stop codon may be there or not.
     */
    public static Optional<String> codons(String protein, String coding) {
        int needed =
                CODON * (int) protein.chars().filter(letter -> letter != GAP).count();
        if (coding.length() <= needed - CODON || coding.length() > needed + CODON) {
            return Optional.empty();
        }
        String whole = coding.toUpperCase(Locale.ROOT) + "NN";
        StringBuilder row = new StringBuilder(CODON * protein.length());
        for (int column = 0, at = 0; column < protein.length(); column++) {
            if (protein.charAt(column) == GAP) {
                row.append("---");
            } else {
                // Programs refuse a stop codon within a gene, and it has become an X by now.
                row.append(protein.charAt(column) == 'X' ? "NNN" : whole.substring(at, at + CODON));
                at += CODON;
            }
        }
        return Optional.of(row.toString());
    }
}
