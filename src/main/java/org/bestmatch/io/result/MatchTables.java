package org.bestmatch.io.result;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.genetree.distance.DoubtfulGene;
import org.bestmatch.infer.Findings;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;

/** The tables of best-matches. Any thread renders a family, and one thread appends them in order. */
public final class MatchTables {
    static final String MATCHES = "best-matches.tsv";
    static final String ORTHOLOGS = "orthologs.tsv";
    static final String FAMILIES = "families.tsv";
    static final String TREES = "trees.tsv";
    static final String DOUBTFUL = "doubtful-genes.tsv";
    static final String ANCESTORS = "ancestors.nwk";

    /** Only a run that had distances to find best hits with writes this table. */
    static final String BEST_HITS = "best-hits.tsv";

    /** What a compressed table's name ends in. */
    static final String GZIP = ".gz";

    private static final double TREE_SCALE = 10_000;

    private final boolean oneSpeciesTree;
    private final PairTables pairs;
    private final TableWriter splits;
    private final GeneIndex index;
    private final TableWriter families;
    private final TableWriter trees;
    private final TableWriter hits;
    private final TableWriter doubtful;

    /**
     * Declares the tables.
     *
     * @param species the species tree, if one serves all families
     */
    public MatchTables(
            Output out, PairChoice choice, boolean withHits, boolean withOrder, Optional<SpeciesBranches> species) {
        oneSpeciesTree = species.isPresent();
        pairs = new PairTables(out, choice, withOrder);
        splits = out.table(SplitTable.NAME, SplitTable.COLUMNS);
        index = new GeneIndex(out);
        hits = table(out, BEST_HITS, "family gene species hit hit_species", withHits && choice.wanted());
        families = out.table(FAMILIES, "family genes species fragments saturated_pairs disjoint_pairs");
        trees = out.table(TREES, List.of("family", "tree", ReconciledTrees.RECONCILED, ReconciledTrees.SPECIES_TREE));
        doubtful = out.table(DOUBTFUL, "family gene species fragment saturated_pairs disjoint_pairs");
        species.ifPresentOrElse(
                tree -> out.text(ANCESTORS, ReconciledTrees.format(tree) + "\n"), () -> out.reserve(ANCESTORS));
    }

    static TableWriter table(Output out, String name, String columns, boolean wanted) {
        if (wanted) {
            return out.table(name, columns);
        }
        out.reserve(name);
        return new TableWriter(OutputStream.nullOutputStream(), columns);
    }

    public Rendered render(Findings findings) {
        return new Rendered(findings, pairs.render(findings), oneSpeciesTree);
    }

    public void append(Rendered family) {
        pairs.append(family.pairs);
        splits.append(family.splits);
        index.add(family.family);
        hits.append(family.pairs.hits);
        families.append(family.counts);
        trees.append(family.tree);
        doubtful.append(family.doubtful);
    }

    /** Call it after the last family. */
    public void finish() {
        index.write();
    }

    public PairTables pairs() {
        return pairs;
    }

    /** The rows of one family. */
    public static final class Rendered {
        private final GeneFamily family;
        private final PairRows pairs;
        private final TableRows splits;
        private final TableRows counts = new TableRows();
        private final TableRows tree = new TableRows();
        private final TableRows doubtful = new TableRows();

        private Rendered(Findings findings, PairRows pairs, boolean oneSpeciesTree) {
            this.pairs = pairs;
            family = findings.family();
            splits = findings.inference()
                    .sampled()
                    .map(own -> SplitTable.rows(own.pairs(), own.histories().summary()))
                    .orElseGet(TableRows::new);
            addCounts(findings);
            Tree rounded = findings.tree().withLengths(length -> Math.rint(length * TREE_SCALE) / TREE_SCALE);
            tree.add(findings.family().name()).add(Newick.format(rounded.sorted()));
            tree.add(findings.reconciled().map(Nhx::format).orElse(ReconciledTrees.ABSENT));
            tree.add(findings.reconciled()
                    .filter(family -> !oneSpeciesTree)
                    .map(family -> ReconciledTrees.format(family.species()))
                    .orElse(ReconciledTrees.ABSENT));
            tree.end();
        }

        private void addCounts(Findings findings) {

            List<DoubtfulGene> genes = findings.data()
                    .flatMap(data -> data.alignment()
                            .map(alignment -> DoubtfulGene.in(alignment, data.distances(), findings.special())))
                    .orElse(List.of());
            for (DoubtfulGene gene : genes) {
                doubtful.add(family.name()).add(family.genes().get(gene.gene()));
                doubtful.add(family.species().get(family.speciesOf(gene.gene())));
                doubtful.add(gene.fragment())
                        .add(gene.saturated())
                        .add(gene.disjoint())
                        .end();
            }
            counts.add(family.name()).add(family.size()).add(family.species().size());
            counts.add(genes.stream().filter(DoubtfulGene::fragment).count());
            counts.add(findings.special().saturated())
                    .add(findings.special().disjoint())
                    .end();
        }
    }
}
