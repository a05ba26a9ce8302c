package org.bestmatch.genetree.fit;

/** For each branch of a species tree, how often an event had its chance, and how often it took it. */
final class Trials {
    final double[] chances;
    final double[] events;

    Trials(int branches) {
        chances = new double[branches];
        events = new double[branches];
    }

    void add(int branch, boolean happened, double weight) {
        chances[branch] += weight;
        events[branch] += happened ? weight : 0;
    }

    void add(Trials other) {
        for (int v = 0; v < chances.length; v++) {
            chances[v] += other.chances[v];
            events[v] += other.events[v];
        }
    }
}
