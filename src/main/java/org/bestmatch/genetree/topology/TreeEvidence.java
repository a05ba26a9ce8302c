package org.bestmatch.genetree.topology;

/** What a family's data say of the rearrangements of one tree, as changes in log-likelihood. For one thread. */
public interface TreeEvidence {
    /** A rearrangement with its lengths fitted, and the log-likelihood that it gains. */
    record Measured(Rearrangement move, double gain) {}

    /** A pruned subtree on its way through the tree. It is at a node, where it makes a polytomy. */
    interface Probe extends AutoCloseable {
        /** Returns the log-likelihood that is gained with the subtree here. */
        double gain();

        /** Returns the probe at the next node: past one subtree of this node, and across the branch of the other. */
        Probe advance(int aside, int ahead);

        @Override
        void close();
    }

    /** Sets every length in the tree. */
    void fitLengths();

    /** Returns the least length that the data could tell from 0. */
    double resolution();

    /** Returns the log-likelihood that is lost when an inner branch shrinks to nothing. */
    double support(int branch);

    /** Prunes a subtree from beside another, and moves it across the third branch of their node. */
    Probe prune(int mover, int behind, int ahead);

    /**
     * Measures a rearrangement.
     *
     * @param present the same path as it stands in the tree
     * @param thorough whether to fit every length along the path, or only that of the last new branch
     */
    Measured measure(Rearrangement present, Rearrangement move, boolean thorough);

    /** Notes that a rearrangement is about to be applied. */
    void willApply(Rearrangement move);
}
