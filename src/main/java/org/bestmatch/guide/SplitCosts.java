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

    double loss(int entry) {
        if (done != null) return weight * done[entry];
        return weight * (losses[entry] - (previous[entry] == UNKNOWN ? 0 : losses[previous[entry]]));
    }

    double[] done;
    double weight = 1;

    void occam(double k) {
        double[] d = new double[count];
        for (int e = 0; e < count; e++) {
            double f = firmness[branches[e]];
            d[e] = loss(e) + k * (Math.log1p(Math.min(f, 20)) - Math.log1p(Math.min(20, Math.max(0, f - loss(e)))));
        }
        for (int v = 0; v < firmness.length; v++) firmness[v] += k * Math.log1p(Math.min(20, firmness[v]));
        done = d;
    }

    double firmness(int branch) {
        return weight * firmness[branch];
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
