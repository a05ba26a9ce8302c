package org.bestmatch.genome;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names that differ only in a last number. In {@code Bra01G10.2} it counts a gene's isoforms, and in {@code
 * scaffold7.2} a contig's genes, of which tandem copies may be identical. The proteome as a whole shows which it is:
 * the sequences of such namesakes agree mostly, or seldom.
 */
final class NumberedNames {
    /**
     * The stem, and what stands between it and the number. A number of four digits counts no isoforms, and neither does
     * the last digit of an accession such as {@code P0C0L4}.
     */
    private static final Pattern NUMBERED =
            Pattern.compile("(.{1,300})([._-][A-Za-z]{0,8}+|(?<=\\d)(?:[tip]|iso|mRNA)|(?<=\\d{4})[TP])\\d{1,3}+");

    /** What turns a transcript's name into its protein's, or gives the release. */
    private static final Pattern TAIL = Pattern.compile("(?i)[._:-](?:p|pep|protein|cds|v)[\\d.]{0,8}+$");

    /** The least share of namesakes that agree where the number counts isoforms. */
    private static final double AGREEING = 0.25;

    private static final int SAMPLED = 500;

    private NumberedNames() {}

    /**
     * Takes proteins, the longest first, and those whose gene is known. Returns the positions of the others that may be
     * isoforms, a list for each gene.
     */
    static List<List<Integer>> namesakes(List<Protein> proteins, BitSet known) {
        Map<String, Map<String, List<Integer>>> bySeparator = new TreeMap<>();
        for (int i = known.nextClearBit(0); i < proteins.size(); i = known.nextClearBit(i + 1)) {
            String name = proteins.get(i).name();
            for (String form : Stream.of(name, TAIL.matcher(name).replaceFirst(""))
                    .distinct()
                    .toList()) {
                Matcher parts = NUMBERED.matcher(form);
                if (parts.matches()) {
                    bySeparator
                            .computeIfAbsent(parts.group(2), unseen -> new LinkedHashMap<>())
                            .computeIfAbsent(parts.group(1), unseen -> new ArrayList<>())
                            .add(i);
                }
            }
        }
        List<List<Integer>> namesakes = new ArrayList<>();
        bySeparator.forEach((separator, byStem) -> {
            List<List<Integer>> groups =
                    byStem.values().stream().filter(group -> group.size() > 1).toList();
            boolean all = countsIsoforms(separator, groups, proteins);
            groups.stream().filter(group -> all || isSpliced(group, proteins)).forEach(namesakes::add);
        });
        return namesakes;
    }

    /** Returns whether a group speaks for itself: each is an isoform of the longest, and not all are identical. */
    private static boolean isSpliced(List<Integer> group, List<Protein> proteins) {
        List<String> residues =
                group.stream().map(i -> proteins.get(i).residues()).distinct().toList();
        return residues.size() > 1 && residues.stream().skip(1).allMatch(new Splicing(residues.get(0))::explains);
    }

    private static boolean countsIsoforms(String separator, List<List<Integer>> groups, List<Protein> proteins) {
        int stride = 1 + groups.stream().mapToInt(group -> group.size() - 1).sum() / SAMPLED;
        int seen = 0;
        int compared = 0;
        int agreeing = 0;
        // Identical copies of a gene are numbered too, but not after a dot.
        boolean spliced = separator.equals(".");
        for (List<Integer> group : groups) {
            String longest = proteins.get(group.get(0)).residues();
            for (int member : group.subList(1, group.size())) {
                if (seen++ % stride == 0) {
                    String own = proteins.get(member).residues();
                    boolean agrees = new Splicing(longest).explains(own);
                    compared++;
                    agreeing += agrees ? 1 : 0;
                    spliced |= agrees && own.length() < longest.length();
                }
            }
        }
        return spliced && agreeing >= AGREEING * compared;
    }
}
