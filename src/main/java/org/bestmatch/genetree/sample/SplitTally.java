package org.bestmatch.genetree.sample;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.common.Seeds;
import org.bestmatch.genetree.reconcile.GeneEvent;
import org.bestmatch.genetree.reconcile.Reconciliation;

/**
 * The distinct inner nodes of some histories, each being a clade and its two parts. Histories mostly agree, so what
 * depends on a node alone is much cheaper to count from these than from each history.
 */
public final class SplitTally {
    private final Map<Long, Node> nodes = new LinkedHashMap<>();
    private final int histories;

    /** A clade that is split in one way, and one history that has it: as a speciation, if any does. */
    public static final class Node {
        private Reconciliation history;
        private int node;

        /** Hashes of the genes of the two parts. That of the whole is their XOR. */
        public final long first;

        public final long second;
        private int count;
        private int speciations;
        private int transfers;
        double firstStems;
        double secondStems;

        private Node(Reconciliation history, int node, long first, long second) {
            this.history = history;
            this.node = node;
            this.first = first;
            this.second = second;
        }

        public Reconciliation history() {
            return history;
        }

        /** Returns the nodes of the two parts in that history. */
        public int[] parts() {
            return new int[] {node + 1, history.secondChild(node)};
        }

        /** Returns the number of histories that have this node. */
        public int count() {
            return count;
        }

        /** Returns in how many of them it is a speciation. */
        public int speciations() {
            return speciations;
        }

        public int transfers() {
            return transfers;
        }

        double duplicationShare(boolean withTransfers) {
            return (double) (count - speciations - (withTransfers ? transfers : 0)) / count;
        }

        public int size() {
            return (history.end(node) - node + 1) / 2;
        }
    }

    public SplitTally(List<Reconciliation> samples) {
        histories = samples.size();
        long[] keys = new long[samples.get(0).size()];
        long[] ofGene = IntStream.range(0, (keys.length + 1) / 2)
                .mapToLong(SplitTally::key)
                .toArray();
        for (Reconciliation history : samples) {
            for (int v = keys.length - 1; v >= 0; v--) {
                keys[v] = history.isLeaf(v)
                        ? ofGene[history.gene(v)]
                        : add(history, v, keys[v + 1], keys[history.secondChild(v)]);
            }
        }
    }

    /** Returns the hash of a clade of one gene. */
    public static long key(int gene) {
        return Seeds.mix(0, gene);
    }

    private long add(Reconciliation history, int v, long first, long second) {
        long both = 3 * Math.min(first, second) + Long.rotateLeft(Math.max(first, second), 17);
        Node node = nodes.computeIfAbsent(both, unseen -> new Node(history, v, first, second));
        if (node.speciations == 0 && history.event(v) == GeneEvent.SPECIATION) {
            node.history = history;
            node.node = v;
        }
        node.count++;
        node.speciations += history.event(v) == GeneEvent.SPECIATION ? 1 : 0;
        node.transfers += history.event(v) == GeneEvent.TRANSFER ? 1 : 0;
        node.firstStems += history.length(first == node.first ? v + 1 : history.secondChild(v));
        node.secondStems += history.length(first == node.first ? history.secondChild(v) : v + 1);
        return first ^ second;
    }

    public Collection<Node> nodes() {
        return Collections.unmodifiableCollection(nodes.values());
    }

    public int histories() {
        return histories;
    }
}
