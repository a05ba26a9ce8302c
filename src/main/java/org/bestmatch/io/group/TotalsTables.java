package org.bestmatch.io.group;

import java.util.Optional;
import org.bestmatch.common.EnumNames;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.BranchTotals;
import org.bestmatch.orthology.group.Census;

/** The small tables that sum up a run: by kind of group, by species and by branch. */
public final class TotalsTables {
    private static final String BRANCHES = "groups/branches.tsv";
    private static final int SHARE_DECIMALS = 4;

    private TotalsTables() {}

    /** Takes no branches where the families have different species trees. */
    public static void write(Output out, Census census, Optional<BranchTotals> branches) {
        TableRows rows = new TableRows();
        for (Census.OfSpread kind : census.spreads()) {
            rows.add(EnumNames.of(kind.spread()))
                    .add(kind.groups())
                    .add(kind.genes())
                    .end();
        }
        out.table("groups/totals.tsv", "kind groups genes").append(rows);

        for (Census.OfSpecies species : census.species()) {
            rows.add(species.name()).add(species.genes());
            rows.add(species.inGroups()).add((double) species.inGroups() / species.genes(), SHARE_DECIMALS);
            rows.add(species.withOrthologs()).add((double) species.withOrthologs() / species.genes(), SHARE_DECIMALS);
            rows.add(species.core())
                    .add(species.accessory())
                    .add(species.specific())
                    .end();
        }
        out.table(
                        "groups/species.tsv",
                        "species genes in_groups share_in_groups with_orthologs share_with_orthologs core accessory"
                                + " species_specific")
                .append(rows);
        branches.ifPresentOrElse(totals -> writeBranches(out, totals), () -> out.reserve(BRANCHES));
    }

    private static void writeBranches(Output out, BranchTotals totals) {
        TableWriter table = out.table(
                BRANCHES,
                "branch parent genes gains losses origins duplications likely_duplications transfers_in transfers_out"
                        + " split_genes duplicated_genes likely_duplicated_genes likely_transfers_in");
        Tree tree = totals.species().tree();
        for (BranchTotals.OnBranch on : totals.rows()) {
            table.append(new TableRows()
                    .add(tree.label(on.branch()))
                    .add(on.branch() == Tree.ROOT ? "NA" : tree.label(tree.parent(on.branch())))
                    .add(on.genes())
                    .add(on.gains())
                    .add(on.losses())
                    .add(on.origins())
                    .add(on.duplications())
                    .add(on.likelyDuplications())
                    .add(on.transfersIn())
                    .add(on.transfersOut())
                    .add(on.splits())
                    .add(on.duplicatedGenes())
                    .add(on.likelyDuplicatedGenes())
                    .add(on.likelyTransfersIn())
                    .end());
        }
    }
}
