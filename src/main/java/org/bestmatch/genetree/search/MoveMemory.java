package org.bestmatch.genetree.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bestmatch.genetree.topology.Rearrangement;
import org.bestmatch.genetree.topology.TreeEvidence;
import org.bestmatch.genetree.topology.TreeEvidence.Measured;
import org.bestmatch.genetree.topology.UnrootedTree;

/** What the data said of each move, for as long as the branches that the move touches stay as they were. */
final class MoveMemory {
    /** Bounds the memory at about 20 MB. In a tree so large, further moves are measured anew each time. */
    private static final int MOST_MOVES = 50_000;

    private final UnrootedTree tree;
    private final TreeEvidence evidence;
    private final Map<Long, Entry> entries = new HashMap<>();
    private final int[] changedAt;
    private int time;

    private record Entry(Measured measured, boolean thorough, int time) {}

    MoveMemory(UnrootedTree tree, TreeEvidence evidence) {
        this.tree = tree;
        this.evidence = evidence;
        changedAt = new int[tree.branches()];
    }

    /** Does what {@link TreeEvidence#measure} does, or returns an earlier answer that is at least as thorough. */
    Measured measure(Rearrangement present, Rearrangement move, boolean thorough) {
        long signature = move.signature(tree);
        Entry known = entries.get(signature);
        if (known != null && (known.thorough() || !thorough) && isCurrent(known)) {
            return known.measured();
        }
        Measured measured = evidence.measure(present, move, thorough);
        if (known != null || entries.size() < MOST_MOVES) {
            entries.put(signature, new Entry(measured, thorough, time));
        }
        return measured;
    }

    /** Notes that a move is applied. */
    void applied(Rearrangement move) {
        time++;
        Arrays.stream(move.path()).forEach(branch -> changedAt[branch] = time);
        Arrays.stream(move.subtrees()).forEach(side -> changedAt[UnrootedTree.branchOf(side)] = time);
    }

    /** Returns the number of moves that have been applied. */
    int time() {
        return time;
    }

    /** Returns whether the branches that a move replaces are as they were at some time. */
    boolean standsSince(Rearrangement move, int then) {
        return Arrays.stream(move.path()).allMatch(branch -> changedAt[branch] <= then);
    }

    private boolean isCurrent(Entry entry) {
        return standsSince(entry.measured().move(), entry.time());
    }
}
