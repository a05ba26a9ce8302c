package org.bestmatch.guide;

import java.util.Arrays;

/**
 * What the data say of the trees near a reference tree, as a loss of log-likelihood that is a sum over splits. It lets
 * a sampler price a rearrangement in constant time.
 *
 * <p>Each branch of the reference has a firmness: the loss when it is collapsed. A tree pays that unless it has the
 * branch's own split or a measured alternative that stands in for it, and pays each such alternative's own loss.
 */
final class SplitCosts {
    static final int UNKNOWN = -1;

    /** A gain beyond which the bonus grows no more. */
    private static final double DECISIVE = 20;

    private final double[] firmness;
    /** Open addressing from a split's key to its entry plus one. */
    private int[] slots = new int[1 << 8];

    private long[] keys = new long[slots.length / 4];
    private int[] branches = new int[keys.length];
    private int[] previous = new int[keys.length];
    private double[] losses = new double[keys.length];
    private int count;

    /** Starts with the reference's own splits. A branch goes by the node below it. */
    SplitCosts(Topology reference) {
        firmness = new double[reference.size()];
        for (int v = 0; v < reference.root; v++) {
            offer(reference.split(reference.clade[v]), v, UNKNOWN, 0);
        }
    }

    void setFirmness(int branch, double loss) {
        firmness[branch] = Math.max(0, loss);
    }

    /**
     * Records a rearrangement that replaces a branch by a new split, unless a better way to that split is known.
     *
     * @param after the entry of the step before, if this is a further step of one subtree's move
     * @param loss the loss of the whole move
     * @return the split's entry
     */
    int offer(long split, int branch, int after, double loss) {
        int entry = find(split);
        if (entry == UNKNOWN) {
            entry = append(split);
        } else if (losses[entry] <= loss) {
            return entry;
        }
        branches[entry] = branch;
        previous[entry] = after;
        losses[entry] = loss;
        return entry;
    }

    /** Returns the entry of a split, or {@link #UNKNOWN}. */
    int find(long split) {
        return slots[slotOf(split)] - 1;
    }

    /** Returns the branch of the reference that an entry stands in for. */
    int branch(int entry) {
        return branches[entry];
    }

    /** Returns the loss of an entry's own step. */
    double loss(int entry) {
        return losses[entry];
    }

    double firmness(int branch) {
        return firmness[branch];
    }

    /**
     * Ends the offers, and shares the loss of each move among its steps.
     *
     * @param occam the factor on the bonus of a branch that is better than the star, log(1 + its gain), which stands in
     *     for integrating over its length
     */
    SplitCosts sealed(double occam) {
        double[] steps = new double[count];
        for (int entry = 0; entry < count; entry++) {
            double step = losses[entry] - (previous[entry] == UNKNOWN ? 0 : losses[previous[entry]]);
            double replaced = firmness[branches[entry]];
            steps[entry] = step + occam * (bonus(replaced) - bonus(replaced - step));
        }
        losses = steps;
        Arrays.setAll(firmness, branch -> firmness[branch] + occam * bonus(firmness[branch]));
        return this;
    }

    private static double bonus(double gain) {
        return Math.log1p(Math.max(0, Math.min(DECISIVE, gain)));
    }

    private int append(long split) {
        if (count == keys.length) {
            keys = Arrays.copyOf(keys, 2 * count);
            branches = Arrays.copyOf(branches, 2 * count);
            previous = Arrays.copyOf(previous, 2 * count);
            losses = Arrays.copyOf(losses, 2 * count);
            slots = new int[2 * slots.length];
            for (int entry = 0; entry < count; entry++) {
                slots[slotOf(keys[entry])] = entry + 1;
            }
        }
        keys[count] = split;
        slots[slotOf(split)] = count + 1;
        return count++;
    }

    private int slotOf(long split) {
        int slot = (int) split & (slots.length - 1);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != split) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
