package org.bestmatch.genome;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;

/** Sorts the proteins of one species into genes, and picks the longest of each. Of equal ones, the first by name. */
public final class Isoforms {
    /** The most proteins of one gene. Annotations have up to a few hundred; more means that a column was misread. */
    static final int MAX_ISOFORMS = 2000;

    /** With how many longer proteins of the same title one is compared. */
    private static final int MAX_COMPARED = 100;

    /** Isoforms mostly share an end of this length. */
    private static final int END = 20;

    /** Longest first, so that the least number in a gene is its protein. */
    private final List<Protein> proteins;

    private final int[] longer;
    /** Whether a table or an annotation has told the gene, for which the longest protein stands. */
    private final boolean[] told;

    private final SortedSet<String> origins = new TreeSet<>();

    /**
     * A protein's gene is the one in the table, or else its locus. One that has neither goes by its header, which may
     * bring it to a gene of theirs, but never joins two of those.
     */
    public Isoforms(Collection<Protein> all, Function<Protein, Optional<String>> table) {
        proteins = all.stream()
                .sorted(Comparator.comparing(
                                (Protein protein) -> -protein.residues().length())
                        .thenComparing(protein ->
                                protein.locus().map(Locus::transcript).orElse(protein.name()))
                        .thenComparing(Protein::name))
                .toList();
        longer = IntStream.range(0, proteins.size()).toArray();
        told = new boolean[proteins.size()];
        Map<GeneClue, List<Integer>> genes = byClue(protein -> table
                .apply(protein)
                .map(gene -> new GeneClue("table", gene, true))
                .or(() -> protein.locus().map(locus -> new GeneClue("annotation", locus.gene(), true)))
                .stream()
                .toList());
        genes.forEach(this::join);
        origins.addAll(genes.keySet().stream().map(GeneClue::origin).toList());
        genes.values().forEach(members -> told[members.get(0)] = true);
        if (genes.values().stream().mapToInt(List::size).sum() < proteins.size()) {
            joinByHeaders();
        }
    }

    private void joinByHeaders() {
        BitSet named = new BitSet();
        byClue(HeaderClues::of).forEach((clue, members) -> {
            join(clue, members);
            members.stream().filter(member -> clue.certain()).forEach(named::set);
        });
        for (List<Integer> members : NumberedNames.namesakes(proteins, named)) {
            joinAgreeing("names", members);
        }
    }

    private Map<GeneClue, List<Integer>> byClue(Function<Protein, List<GeneClue>> clues) {
        Map<GeneClue, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < proteins.size(); i++) {
            for (GeneClue clue : clues.apply(proteins.get(i))) {
                members.computeIfAbsent(clue, unseen -> new ArrayList<>()).add(i);
            }
        }
        return members;
    }

    private void join(GeneClue clue, List<Integer> members) {
        if (!clue.certain()) {
            joinAgreeing(clue.origin(), members);
            return;
        }
        if (members.size() > MAX_ISOFORMS) {
            throw new InputException(Names.quote(proteins.get(members.get(0)).name()) + " has more than the limit of "
                    + MAX_ISOFORMS + " isoforms (" + clue.origin() + "). Correct that, or give --keep-isoforms.");
        }
        for (int member : members) {
            if (mayJoin(members.get(0), member)) {
                join(members.get(0), member, clue.origin());
            }
        }
    }

    private void joinAgreeing(String origin, List<Integer> members) {
        for (int i = 0; i < Math.min(members.size() - 1, MAX_COMPARED); i++) {
            int one = members.get(i);
            Splicing splicing = new Splicing(proteins.get(one).residues());
            for (int other : members.subList(i + 1, members.size())) {
                if (mayJoin(one, other) && splicing.explains(proteins.get(other).residues())) {
                    join(one, other, origin + " and sequences");
                }
            }
        }
    }

    private boolean mayJoin(int one, int other) {
        return longest(one) != longest(other) && !(told[longest(one)] && told[longest(other)]);
    }

    private void join(int one, int other, String origin) {
        int a = longest(one);
        int b = longest(other);
        longer[Math.max(a, b)] = Math.min(a, b);
        told[Math.min(a, b)] = told[a] || told[b];
        origins.add(origin);
    }

    private int longest(int protein) {
        int at = protein;
        while (longer[at] != at) {
            longer[at] = longer[longer[at]];
            at = longer[at];
        }
        return at;
    }

    /** Returns one protein for each gene, the longest first. */
    public List<Protein> kept() {
        return IntStream.range(0, longer.length)
                .filter(i -> longest(i) == i)
                .mapToObj(proteins::get)
                .toList();
    }

    /** Returns the others. */
    public List<LeftOut> dropped(String species) {
        return IntStream.range(0, longer.length)
                .filter(i -> longest(i) != i)
                .mapToObj(i -> new LeftOut(
                        proteins.get(i).name(),
                        species,
                        LeftOut.ISOFORM,
                        proteins.get(longest(i)).name(),
                        proteins.get(i).description()))
                .toList();
    }

    /** Returns what told the genes, in words for the user. */
    public List<String> origins() {
        return List.copyOf(origins);
    }

    /** Returns the kept proteins that share an end with a longer one and look like its isoform, though nothing says so. */
    public List<Protein> suspects() {
        Map<String, String> withEnd = new HashMap<>();
        List<Protein> suspects = new ArrayList<>();
        for (int i = 0; i < longer.length; i++) {
            if (longest(i) != i) {
                continue;
            }
            Protein protein = proteins.get(i);
            String own = protein.residues();
            boolean suspect = false;
            for (int from : own.length() > END ? List.of(0, own.length() - END) : List.<Integer>of()) {
                String other = withEnd.putIfAbsent(own.substring(from, from + END), own);
                suspect |= other != null && other.length() > own.length() && new Splicing(other).explains(own);
            }
            if (suspect && !told[i]) {
                suspects.add(protein);
            }
        }
        return suspects;
    }
}
