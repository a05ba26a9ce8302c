package org.bestmatch.io.proteome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bestmatch.common.EnumNames;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.family.grouping.FamilyIds;
import org.bestmatch.family.grouping.FamilyIds.Change;
import org.bestmatch.family.grouping.Grouping;
import org.bestmatch.family.grouping.Grouping.Family;
import org.bestmatch.family.grouping.Grouping.Member;
import org.bestmatch.family.grouping.Grouping.Model;
import org.bestmatch.family.grouping.Grouping.Unassigned;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Proteomes;
import org.bestmatch.genome.LeftOut;
import org.bestmatch.io.genome.GeneNotes;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.table.TableReader;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;

/** The files that say which gene went into which family. */
public final class ClusterTables {
    private static final String GENES = "genes.tsv";
    private static final String CHANGES = "family-changes.tsv";

    private final Genes genes;
    private final List<String> proteins;
    private final Map<String, Family> families = new TreeMap<>();
    private final List<Unassigned> unassigned;
    private final List<Change> changes;
    private final GeneNotes notes;

    public ClusterTables(Proteomes proteomes, Grouping grouping, FamilyIds ids, GeneNotes notes) {
        this.notes = notes;
        genes = proteomes.genes();
        proteins = proteomes.proteins();
        unassigned = grouping.unassigned();
        changes = ids.changes();
        for (int i = 0; i < ids.ids().size(); i++) {
            families.put(ids.ids().get(i), grouping.families().get(i));
        }
    }

    /** Returns the families of a finished run by ID, each with those of its genes that are among today's. */
    public static Map<String, List<Integer>> readFamilies(Path results, Genes genes) {
        Path file = Files.isDirectory(results) ? results.resolve(GENES) : results;
        if (!Files.exists(file)) {
            throw new InputException(
                    results + ": There is no " + GENES + ". Give the --outdir of a finished run from proteomes.");
        }
        Map<String, Integer> speciesNumbers = new HashMap<>();
        genes.species().forEach(species -> speciesNumbers.put(species, speciesNumbers.size()));
        Map<String, List<Integer>> families = new HashMap<>();
        try (TableReader table = TableReader.open(Source.of(file), "gene", "species", "family")) {
            int[] columns = {table.column("gene"), table.column("species"), table.column("family")};
            while (table.next()) {
                String id = table.text(columns[2]);
                if (!FamilyIds.PATTERN.matcher(id).matches()) {
                    throw table.error(Names.quote(id) + " is not a family ID such as F000001. Give the " + GENES
                            + " that a run from proteomes wrote.");
                }
                List<Integer> members = families.computeIfAbsent(id, unseen -> new ArrayList<>());
                Integer species = speciesNumbers.get(table.text(columns[1]));
                int gene = species == null ? -1 : find(genes, species, table.text(columns[0]));
                if (gene >= 0) {
                    members.add(gene);
                }
            }
        }
        if (!families.isEmpty() && families.values().stream().allMatch(List::isEmpty)) {
            throw new InputException(file + ": None of these genes is in the proteomes. Give the earlier species too,"
                    + " under the names that they had.");
        }
        return families;
    }

    /** A name that species share has the species before it until {@link RenamedGenes} restores it. */
    private static int find(Genes genes, int species, String name) {
        String prefix = Genes.qualified(genes.species().get(species), "");
        int gene = genes.find(species, name);
        return gene < 0 && name.startsWith(prefix) ? genes.find(species, name.substring(prefix.length())) : gene;
    }

    public void write(Output out) {
        writeSequences(out.families("sequences", ".fa", families.keySet()));
        writeMembers(out.table(GENES, "gene species family description"));
        writeModels(out.table("gene-models.tsv", "gene species family finding start end"));
        TableWriter split = out.table("split.tsv", "family cluster_genes");
        families.forEach((id, family) -> {
            if (family.clusterSize() > family.members().size()) {
                split.row(id, Integer.toString(family.clusterSize()));
            }
        });
        writeUnassigned(out.table("unassigned.tsv", "gene species reason kept description"));
        TableWriter all = out.table("all-genes.tsv", GeneTable.COLUMNS);
        for (int gene = 0; gene < genes.size(); gene++) {
            all.row(genes.uniqueName(gene), genes.speciesName(gene));
        }
    }

    /** Writes what became of an earlier run's families, if there was such a run. */
    public void writeChanges(boolean hasPrevious, Output out) {
        if (!hasPrevious) {
            out.reserve(CHANGES);
            return;
        }
        TableWriter table = out.table(CHANGES, "previous_family family shared_genes change");
        for (Change change : changes) {
            table.row(
                    change.previous(),
                    change.family().isEmpty() ? "NA" : change.family(),
                    Integer.toString(change.genes()),
                    EnumNames.of(change.kind()));
        }
    }

    private void writeSequences(Output.PerFamily files) {
        families.forEach((id, family) -> files.write(id, fasta -> {
            for (Member member : family.members()) {
                Sequences.write(genes.uniqueName(member.gene()), member.span().of(proteins.get(member.gene())), fasta);
            }
        }));
    }

    private void writeMembers(TableWriter table) {
        families.forEach((id, family) -> family.genes()
                .forEach(gene ->
                        table.row(genes.uniqueName(gene), genes.speciesName(gene), id, notes.description(gene))));
    }

    private void writeModels(TableWriter table) {
        families.forEach((id, family) -> family.members().stream()
                .filter(member -> member.model() != Model.ORDINARY)
                .forEach(member -> table.append(new TableRows()
                        .add(genes.uniqueName(member.gene()))
                        .add(genes.speciesName(member.gene()))
                        .add(id)
                        .add(EnumNames.of(member.model()))
                        .add(member.span().from())
                        .add(member.span().to())
                        .end())));
    }

    private void writeUnassigned(TableWriter table) {
        for (Unassigned alone : unassigned) {
            table.row(
                    genes.name(alone.gene()),
                    genes.speciesName(alone.gene()),
                    alone.reason().label(),
                    "NA",
                    notes.description(alone.gene()));
        }
        for (LeftOut entry : notes.leftOut()) {
            table.row(entry.gene(), entry.species(), entry.reason(), entry.kept(), entry.description());
        }
    }
}
