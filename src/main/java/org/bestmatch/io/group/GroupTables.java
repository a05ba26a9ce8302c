package org.bestmatch.io.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;

/** The tables of groups: at every level, and those at the root also as counts and in the layouts of other programs. */
public final class GroupTables {
    /** CAFE's manual advises to leave out families with so many genes in one species, as its fit fails on them. */
    public static final int CAFE_LIMIT = 100;

    static final int DECIMALS = 3;

    private final Map<String, Integer> columnOf = new HashMap<>();
    private final TableWriter orthogroups;
    private final TableWriter counts;
    private final TableWriter orthoFinder;
    private final TableWriter cafe;
    private final TableWriter singleCopy;
    private final TableRows rows = new TableRows();

    /** Declares the tables, with a column for each of these species where they have one. */
    public GroupTables(Output out, List<String> species) {
        species.forEach(name -> columnOf.put(Names.key(name), columnOf.size()));
        orthogroups =
                out.table("orthogroups.tsv", "group parent level family gene species support ancestral transferred");
        counts = out.table("gene-counts.tsv", header(species, "group"));
        orthoFinder = out.table("groups/N0.tsv", header(species, "HOG", "OG", "Gene Tree Parent Clade"));
        // CAFE matches its columns to the names in a Newick tree.
        cafe = out.table(
                "groups/cafe.tsv", header(species.stream().map(Names::key).toList(), "Desc", "Family ID"));
        singleCopy = out.table("groups/single-copy.tsv", "group family gene species support");
    }

    private static List<String> header(List<String> species, String... before) {
        return Stream.concat(Stream.of(before), species.stream()).toList();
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
            if (group.isAtRoot()) {
                addAtRoot(family, group);
            }
        }
    }

    private void addAtRoot(ReconciledFamily family, Orthogroup group) {
        List<List<NamedGene>> bySpecies = new ArrayList<>();
        columnOf.keySet().forEach(species -> bySpecies.add(new ArrayList<>()));
        for (NamedGene gene : group.genes()) {
            bySpecies
                    .get(Objects.requireNonNull(columnOf.get(Names.key(gene.species()))))
                    .add(gene);
        }
        rows.add(group.name());
        bySpecies.forEach(genes -> rows.add(genes.size()));
        counts.append(rows.end());

        rows.add(group.name()).add(family.name()).add(ReconciledFamily.nodeName(group.node()));
        bySpecies.forEach(genes -> rows.add(list(genes, NamedGene::name, ", ")));
        orthoFinder.append(rows.end());

        if (bySpecies.stream().allMatch(genes -> genes.size() < CAFE_LIMIT)) {
            rows.add("(null)").add(group.name());
            bySpecies.forEach(genes -> rows.add(genes.size()));
            cafe.append(rows.end());
        }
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

    /** Returns the number of those that are too large for CAFE. */
    public long leftOutOfCafe() {
        return counts.count() - cafe.count();
    }
}
