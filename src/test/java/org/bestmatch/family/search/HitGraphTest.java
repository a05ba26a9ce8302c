package org.bestmatch.family.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The graph, and the genes that the tests of proteomes share. */
public class HitGraphTest {
    /** Returns species with so many genes each, so that gene numbers run through them in turn. */
    public static Genes genes(int... sizes) {
        Map<String, List<String>> names = new TreeMap<>();
        for (int size : sizes) {
            String species = "s" + (100 + names.size());
            names.put(
                    species,
                    IntStream.range(0, size).mapToObj(i -> species + "_" + i).toList());
        }
        return new Genes(names);
    }

    /** Takes rows of query, subject and score. */
    static List<Link> links(Genes genes, List<int[]> hits) {
        HitGraph graph = new HitGraph(genes);
        hits.forEach(hit -> graph.add(new Hit(hit[0], hit[1], hit[2], span(hit[0], hit[2]), span(hit[1], hit[2]))));
        List<Link> links = new ArrayList<>();
        graph.forEachLink(links::add);
        return links;
    }

    private static Span span(int gene, int score) {
        return new Span(1 + gene, gene + score);
    }

    @Test
    void aShortPairWeighsAsMuchAsALongOne() {
        assertThat(links(genes(2, 2), List.of(new int[] {0, 2, 60}, new int[] {3, 1, 3000}, new int[] {0, 0, 99})))
                .extracting(Link::gene, Link::other, Link::weight)
                .containsExactly(tuple(0, 2, Link.STRONGEST), tuple(1, 3, Link.STRONGEST));
    }

    @Test
    void aSharedDomainDoesNotLinkTwoFamilies() {
        assertThat(links(genes(2, 2), List.of(new int[] {0, 2, 900}, new int[] {1, 3, 800}, new int[] {0, 3, 70})))
                .extracting(Link::other)
                .containsExactly(2, 3);
    }

    @Test
    void aBurstOfCopiesDoesNotHideADistantRelative() {
        List<int[]> hits = new ArrayList<>();
        IntStream.range(1, 600).forEach(copy -> hits.add(new int[] {0, copy, 500}));
        hits.add(new int[] {0, 600, 45});
        assertThat(links(genes(600, 1), hits))
                .extracting(Link::gene, Link::other, Link::weight)
                .contains(tuple(0, 600, Link.STRONGEST));
    }

    @Test
    void theOrderAndDirectionOfHitsDoNotMatter() {
        Random random = new Random(1);
        Genes genes = genes(30, 30, 30);
        List<int[]> hits = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            hits.add(new int[] {random.nextInt(90), random.nextInt(90), 40 + random.nextInt(50)});
        }
        List<Link> links = links(genes, hits);
        hits.replaceAll(hit -> new int[] {hit[1], hit[0], hit[2]});
        Collections.shuffle(hits, random);
        assertThat(links).hasSizeBetween(90, 90 * 15).doesNotHaveDuplicates().isEqualTo(links(genes, hits));
        assertThat(links).extracting(Link::hit).allSatisfy(hit -> {
            assertThat(hit.onQuery()).isEqualTo(span(hit.query(), (int) hit.score()));
            assertThat(hit.onSubject()).isEqualTo(span(hit.subject(), (int) hit.score()));
        });
    }
}
