package org.bestmatch.io.group;

import java.util.List;
import java.util.stream.Stream;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The groups at the root, under the names and in the layouts that scripts written for OrthoFinder look for. */
final class OrthoFinderTables {
    private final TableWriter hierarchical;
    private final TableWriter genes;
    private final TableWriter counts;
    private final TableRows rows = new TableRows();

    OrthoFinderTables(Output out, SpeciesColumns columns) {
        List<String> header = columns.header("Orthogroup");
        hierarchical = out.table("groups/N0.tsv", columns.header("HOG", "OG", "Gene Tree Parent Clade"));
        genes = out.table("groups/Orthogroups.tsv", header);
        counts = out.table(
                "groups/Orthogroups.GeneCount.tsv",
                Stream.concat(header.stream(), Stream.of("Total")).toList());
    }

    void add(String family, Orthogroup group, List<List<NamedGene>> cells) {
        List<String> lists = cells.stream()
                .map(cell -> GroupTables.list(cell, NamedGene::name, ", "))
                .toList();
        rows.add(group.name()).add(family).add(ReconciledFamily.nodeName(group.node()));
        lists.forEach(rows::add);
        hierarchical.append(rows.end());

        rows.add(group.name());
        lists.forEach(rows::add);
        genes.append(rows.end());

        rows.add(group.name());
        cells.forEach(cell -> rows.add(cell.size()));
        counts.append(rows.add(group.members().size()).end());
    }
}
