package org.bestmatch.io.group;

import java.util.List;
import org.bestmatch.common.EnumNames;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.Divergence;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The tables of duplications and of transfers. */
public final class EventTables {
    private static final String DETAILS = " branch_support node species_1 species_2";

    private final TableWriter duplications;
    private final TableWriter transfers;
    private final TableRows rows = new TableRows();

    public EventTables(Output out) {
        duplications = out.table("duplications.tsv", "family branch support genes_1 genes_2" + DETAILS + " kind");
        transfers = out.table("transfers.tsv", "family donor recipient support genes_1 genes_2" + DETAILS);
    }

    public void add(ReconciledFamily family) {
        for (Divergence event : family.events()) {
            if (event.cause() == Divergence.Cause.DUPLICATION) {
                duplications.append(row(family, event, event.branch())
                        .add(family.copying(event.node()).map(EnumNames::of).orElse("NA"))
                        .end());
            } else if (event.cause() == Divergence.Cause.TRANSFER) {
                transfers.append(
                        row(family, event, event.branch(), event.recipient()).end());
            }
        }
    }

    private TableRows row(ReconciledFamily family, Divergence event, int... branches) {
        List<List<NamedGene>> sides = family.sides(event);
        rows.add(family.name());
        for (int branch : branches) {
            rows.add(family.branchName(branch));
        }
        rows.add(event.support(), GroupTables.DECIMALS);
        sides.forEach(genes -> rows.add(GroupTables.list(genes, NamedGene::name, ",")));
        rows.add(event.branchSupport(), GroupTables.DECIMALS).add(ReconciledFamily.nodeName(event.node()));
        sides.forEach(genes -> rows.add(GroupTables.list(genes, NamedGene::species, ",")));
        return rows;
    }

    public long duplications() {
        return duplications.count();
    }

    public long transfers() {
        return transfers.count();
    }
}
