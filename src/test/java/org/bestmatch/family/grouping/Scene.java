package org.bestmatch.family.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.family.grouping.Grouping.Member;
import org.bestmatch.family.grouping.Grouping.Model;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Link;
import org.bestmatch.family.search.Span;

/**
 * Genes and hits, written by name. A gene's first letter is its species, in the tree {@code ((((a,b),c),d),e)}, where only
 * a and b parted lately. Genes have 100 residues unless they are given another length.
 */
final class Scene {
    private static final double[] AGE_OF_SPLIT = {0, 1, 6, 8, 10};

    private final Map<String, Integer> lengths = new TreeMap<>();
    private final List<Named> hits = new ArrayList<>();

    private enum Role {
        LINK,
        DOUBTFUL,
        PLACED
    }

    private record Named(String query, String subject, Hit alignment, Role role) {}

    Scene length(String gene, int length) {
        lengths.put(gene, length);
        return this;
    }

    /** Links each of some genes to each other, from end to end. */
    Scene clique(String genes, int score) {
        return between(genes, genes, score);
    }

    Scene between(String some, String others, int score) {
        for (String gene : some.split(" ")) {
            for (String other : others.split(" ")) {
                if (!some.equals(others) || gene.compareTo(other) < 0) {
                    add(gene, whole(gene), other, score, Role.LINK);
                }
            }
        }
        return this;
    }

    /** Links a stretch of a gene to the whole of some others. */
    Scene covers(String gene, int from, int to, String others, int score) {
        for (String other : others.split(" ")) {
            add(gene, new Span(from, to), other, score, Role.LINK);
        }
        return this;
    }

    /** Links the first residues of two genes. */
    Scene domain(String gene, String other, int residues, int score) {
        Span span = new Span(1, residues);
        hits.add(new Named(gene, other, new Hit(-1, -1, score, span, span), Role.LINK));
        return this;
    }

    Scene doubtful(String gene, String other) {
        return add(gene, whole(gene), other, 30, Role.DOUBTFUL);
    }

    Scene placed(String gene, String host) {
        return add(gene, whole(gene), host, 300, Role.PLACED);
    }

    /** Returns the families that come of one cluster of all linked genes, each as its members. */
    List<String> families() {
        Map<String, List<String>> names = new TreeMap<>();
        List.of("a", "b", "c", "d", "e").forEach(species -> names.put(species, new ArrayList<>()));
        lengths.keySet()
                .forEach(gene ->
                        names.getOrDefault(gene.substring(0, 1), List.of()).add(gene));
        Genes genes = new Genes(names);
        List<String> order = List.copyOf(lengths.keySet());
        List<Link> links = new ArrayList<>();
        List<Hit> placed = new ArrayList<>();
        for (Named named : hits) {
            Hit hit = named.alignment().between(order.indexOf(named.query()), order.indexOf(named.subject()));
            if (named.role() == Role.PLACED) {
                placed.add(hit);
            } else {
                links.add(new Link(hit, named.role() == Role.LINK ? (int) hit.score() : 0));
            }
        }
        int[] cluster = links.stream()
                .filter(link -> !link.isDoubtful())
                .flatMapToInt(link -> IntStream.of(link.gene(), link.other()))
                .distinct()
                .toArray();
        int[] sizes = lengths.values().stream().mapToInt(Integer::intValue).toArray();
        return new FamilyBuilder(genes, sizes, links, placed)
                .build(List.of(cluster), lineages(), 1000).families().stream()
                        .map(family -> family.members().stream()
                                .map(member -> genes.name(member.gene()) + mark(member))
                                .collect(Collectors.joining(" ")))
                        .sorted()
                        .toList();
    }

    private static String mark(Member member) {
        return member.model() == Model.FUSED
                ? "[" + member.span().from() + "-" + member.span().to() + "]"
                : member.model() == Model.FRAGMENT ? "*" : "";
    }

    private static Lineages lineages() {
        double[][] distances = new double[AGE_OF_SPLIT.length][AGE_OF_SPLIT.length];
        for (int x = 0; x < distances.length; x++) {
            for (int y = 0; y < distances.length; y++) {
                distances[x][y] = x == y ? 0 : AGE_OF_SPLIT[Math.max(x, y)];
            }
        }
        return new Lineages(distances);
    }

    private Span whole(String gene) {
        return new Span(1, lengths.computeIfAbsent(gene, unseen -> 100));
    }

    private Scene add(String gene, Span span, String other, int score, Role role) {
        lengths.putIfAbsent(gene, 100);
        hits.add(new Named(gene, other, new Hit(-1, -1, score, span, whole(other)), role));
        return this;
    }
}
