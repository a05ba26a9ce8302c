package org.bestmatch.cli.option;

import java.util.List;
import java.util.Optional;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.config.AllowedRange;
import org.bestmatch.io.result.PairChoice;
import picocli.CommandLine.Option;

/** The flags that make the tables of pairs smaller. */
public final class PairOptions {
    @Option(
            names = "--min-support",
            order = 80,
            paramLabel = "X",
            description = "Leave out the matches and orthologs with less support, from 0 to 1.")
    private double minSupport;

    @Option(
            names = "--pairs-of",
            order = 81,
            split = ",",
            paramLabel = "SPECIES",
            description = "Write only the pairs that have a gene of one of these species.")
    private List<String> of = List.of();

    @Option(
            names = "--pairs-among",
            order = 82,
            split = ",",
            paramLabel = "SPECIES",
            description = "Write only the pairs whose genes are both of these species.")
    private List<String> among = List.of();

    @Option(names = "--compress-pairs", order = 83, description = "Write best-matches.tsv.gz and orthologs.tsv.gz.")
    private boolean compress;

    /**
     * Checks the flags before any work.
     *
     * @param supported whether the method gives supports
     */
    public void check(boolean supported) {
        if (AllowedRange.SHARE.check("--min-support", minSupport) > 0 && !supported) {
            throw new InputException("--min-support needs the supports that only the default method gives. Remove it.");
        }

        if (among.size() == 1) {
            throw new InputException("--pairs-among needs two or more species. For the pairs of one, give --pairs-of.");
        }
    }

    /** Takes the species tree, if one serves all families, to check the names by. */
    public PairChoice choice(boolean wanted, Optional<SpeciesBranches> species) {
        return new PairChoice(
                wanted, compress, minSupport, known("--pairs-of", of, species), known("--pairs-among", among, species));
    }

    private static List<String> known(String flag, List<String> given, Optional<SpeciesBranches> species) {
        List<String> names = given.stream().map(String::strip).toList();
        species.ifPresent(tree -> {
            for (String name : names) {
                // A stored tree has a hybrid's subgenomes in its place.
                String subgenome = Names.key(name) + SpeciesBranches.FROM;
                if ((tree.indexOf(name) < 0 || !tree.tree().isLeaf(tree.indexOf(name)))
                        && tree.species(Tree.ROOT).stream()
                                .noneMatch(leaf -> Names.key(leaf).startsWith(subgenome))) {
                    throw new InputException(flag + ": The species " + Names.quote(name)
                            + " is not in the species tree." + Names.suggestion(name, tree.species(Tree.ROOT)));
                }
            }
        });
        return names;
    }
}
