package org.bestmatch.io.result;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.FileKind;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.paper.quartet.Closer;
import org.bestmatch.paper.quartet.Contests;
import org.bestmatch.paper.quartet.Quartet;
import org.bestmatch.paper.quartet.RecordedContests;

/** The verdicts of a family: a row for each pair of candidates that were compared for a gene. */
public final class QuartetTable {
    private static final List<String> COLUMNS =
            List.of("gene", "species", "y1", "y2", "closer", "support", "outgroups", "y1_match", "y2_match");
    private static final int DECIMALS = 3;

    private QuartetTable() {}

    /** Writes the verdicts as they are reached, and returns their number. */
    public static long write(GeneFamily family, Contests contests, OutputStream out) {
        TableWriter table = new TableWriter(out, COLUMNS);
        byte[][] genes = TableRows.cells(family.genes());
        byte[][] species = TableRows.cells(family.species());
        Map<Closer, byte[]> words = new EnumMap<>(Closer.class);
        TableRows rows = new TableRows();
        for (int x = 0; x < family.size(); x++) {
            for (int s = 0; s < species.length; s++) {
                if (s == family.speciesOf(x)) {
                    continue;
                }
                for (Quartet quartet : contests.of(x, s).quartets()) {
                    rows.add(genes[x])
                            .add(species[s])
                            .add(genes[quartet.y1()])
                            .add(genes[quartet.y2()])
                            .add(words.computeIfAbsent(
                                    quartet.closer(), closer -> TableRows.cell(EnumNames.of(closer))))
                            .add(quartet.support(), DECIMALS)
                            .add(names(family, quartet.outgroups()))
                            .add(quartet.y1Match(), DECIMALS)
                            .add(quartet.y2Match(), DECIMALS)
                            .end();
                }
                table.append(rows);
            }
        }
        return table.count();
    }

    /** Lists the tables of a PATH, beside which there may be guide trees. */
    public static FamilyFiles open(Path path) {
        return FamilyFiles.open(path, FileKind.TABLES);
    }

    /** Returns the guide tree that lies beside a family's table, if there is one. */
    public static Optional<Tree> guideTree(FamilyFiles tables, GeneFamily family) {
        return tables.companion(family.name() + ".nwk").map(source -> {
            Tree tree = Newick.read(source);
            if (!Newick.leafNames(tree).stream().sorted().toList().equals(family.genes())) {
                throw source.error("The guide tree has other genes than the family. Run infer-quartets again.");
            }
            return tree;
        });
    }

    /** Reads verdicts in any order. It needs only the columns gene, y1, y2 and closer. */
    public static Contests read(Source source, GeneFamily family) {
        RecordedContests contests = new RecordedContests(family);
        try (TableReader table = TableReader.open(source, "gene", "y1", "y2", "closer")) {
            int[] at = List.of("gene", "y1", "y2", "closer", "y1_match", "y2_match").stream()
                    .mapToInt(table::column)
                    .toArray();
            while (table.next()) {
                int x = gene(table, at[0], family);
                int y1 = gene(table, at[1], family);
                int y2 = gene(table, at[2], family);
                if (y1 == y2
                        || family.speciesOf(y1) != family.speciesOf(y2)
                        || family.speciesOf(y1) == family.speciesOf(x)) {
                    throw table.error("y1 and y2 must be two genes of one species, and not of the gene's own."
                            + " Give the --genes that infer-quartets had.");
                }
                contests.add(x, y1, y2, closer(table, at[3]), table.probability(at[4]), table.probability(at[5]));
            }
        }
        return contests;
    }

    private static String names(GeneFamily family, List<Integer> outgroups) {
        return outgroups.isEmpty()
                ? "root"
                : outgroups.stream().map(family.genes()::get).collect(Collectors.joining(","));
    }

    private static int gene(TableReader table, int column, GeneFamily family) {
        String name = table.text(column);
        int gene = family.indexOf(name);
        if (gene < 0) {
            throw table.error("The gene " + Names.quote(name) + " is not in this family. Give the distances or the"
                    + " alignment that infer-quartets had." + Names.suggestion(name, family.genes()));
        }
        return gene;
    }

    private static Closer closer(TableReader table, int column) {
        String text = table.text(column);
        for (Closer closer : Closer.values()) {
            if (closer.name().equalsIgnoreCase(text)) {
                return closer;
            }
        }
        throw table.error(Names.quote(text) + " is no verdict. Write y1, y2, both or unresolved.");
    }
}
