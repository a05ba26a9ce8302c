package org.bestmatch.io.group;

import java.util.Comparator;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The table of the parent that each gene of a hybrid came from. */
final class SubgenomeTable {
    private final TableWriter table;
    private final TableRows rows = new TableRows();

    SubgenomeTable(Output out) {
        table = out.table("subgenomes.tsv", "gene species parent support family");
    }

    void add(ReconciledFamily family) {
        family.leaves(Tree.ROOT)
                .boxed()
                .sorted(Comparator.comparing(family::geneAt))
                .forEachOrdered(leaf -> family.subgenome(leaf).ifPresent(subgenome -> {
                    NamedGene gene = family.geneAt(leaf);
                    add(
                            gene,
                            SpeciesBranches.parentOf(subgenome, gene.species()),
                            family.supports().branch()[leaf],
                            family.name());
                }));
    }

    /** A gene without relatives tells of no parent. */
    void addUnassigned(NamedGene gene) {
        add(gene, "NA", Double.NaN, "NA");
    }

    private void add(NamedGene gene, String parent, double support, String family) {
        rows.add(gene.name()).add(gene.species()).add(parent);
        table.append(rows.add(support, GroupTables.DECIMALS).add(family).end());
    }
}
