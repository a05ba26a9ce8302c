package org.bestmatch.io.group;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;

/** Our own tables of groups: those at every level, the counts of those at the root, and the single-copy ones. */
public final class GroupTables {
    static final int DECIMALS = 3;

    private final TableWriter orthogroups;
    private final TableWriter counts;
    private final TableWriter singleCopy;
    private final TableRows rows = new TableRows();

    GroupTables(Output out, SpeciesColumns columns) {
        orthogroups =
                out.table("orthogroups.tsv", "group parent level family gene species support ancestral transferred");
        counts = out.table("gene-counts.tsv", columns.header("group"));
        singleCopy = out.table("groups/single-copy.tsv", "group family gene species support");
    }

    /** Adds a family, given its {@link ReconciledFamily#groups}. */
    public void add(ReconciledFamily family, List<Orthogroup> groups) {
        byte[] name = TableRows.cell(family.name());
        for (Orthogroup group : groups) {
            byte[] own = TableRows.cell(group.name());
            byte[] parent = TableRows.cell(group.parent().map(Orthogroup::name).orElse("NA"));
            byte[] level = TableRows.cell(family.branchName(group.level()));
            for (Orthogroup.Member member : group.members()) {
                rows.add(own).add(parent).add(level).add(name);
                rows.add(member.gene().name()).add(member.gene().species());
                rows.add(group.support(), DECIMALS)
                        .add(group.ancestral())
                        .add(member.transferred())
                        .end();
            }
            orthogroups.append(rows);
        }
    }

    void addAtRoot(Orthogroup group, List<List<NamedGene>> cells) {
        rows.add(group.name());
        cells.forEach(genes -> rows.add(genes.size()));
        counts.append(rows.end());
    }

    /** Returns several names as one cell. A comma within a name is written as in a URL. */
    static String list(List<NamedGene> genes, Function<NamedGene, String> name, String separator) {
        return genes.stream().map(gene -> name.apply(gene).replace(",", "%2C")).collect(Collectors.joining(separator));
    }

    public void addSingleCopy(String family, Orthogroup group) {
        for (NamedGene gene : group.genes()) {
            rows.add(group.name()).add(family).add(gene.name()).add(gene.species());
            rows.add(group.singleCopySupport(), DECIMALS).end();
        }
        singleCopy.append(rows);
    }

    /** Returns the number of groups at the root. */
    public long atRoot() {
        return counts.count();
    }
}
