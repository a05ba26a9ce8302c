package org.bestmatch.io.group;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.io.result.PolyploidyTable;
import org.bestmatch.io.result.ReconciledTrees;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.sequence.Sequences;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.BranchTotals;
import org.bestmatch.orthology.group.Census;
import org.bestmatch.orthology.group.GeneRoster;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.SingleCopyRule;

/**
 * All that the step {@code groups} writes. It reads the reconciled trees twice, one at a time: the species and their
 * genes come first in the files, before any group.
 */
public final class GroupFiles {
    private final ReconciledTrees trees;
    private final SingleCopyRule rule;
    private final boolean saveTrees;
    private final GeneRoster roster = new GeneRoster();

    /** The same genes, with each subgenome of a hybrid as a species, for the files that go with the species tree. */
    private final GeneRoster genomes = new GeneRoster();

    private final Set<String> hybrids = new HashSet<>();
    private final List<NamedGene> withoutParent = new ArrayList<>();
    private final boolean hasOldCopies;
    private boolean hasGeneOrder;
    private final Census census = new Census();
    private final List<String> families = new ArrayList<>();
    private final FamilySequences sequences;
    private final List<String> withSequences = new ArrayList<>();
    private final Optional<SpeciesBranches> sharedSpecies;

    /** Reads the trees for the first time. If there are sequences, each group at the root gets a file of its own. */
    public GroupFiles(ResultFolder folder, SingleCopyRule rule, boolean saveTrees, FamilySequences sequences) {
        this.sequences = sequences;
        this.trees = new ReconciledTrees(folder);
        this.rule = rule;
        this.saveTrees = saveTrees;
        int without = trees.forEach(family -> {
            families.add(family.name());
            hasGeneOrder |= family.events().stream()
                    .anyMatch(event -> family.copying(event.node()).isPresent());
            family.leaves(Tree.ROOT).forEach(leaf -> {
                roster.add(family.geneAt(leaf));
                genomes.add(family.inGenome(leaf));
                family.subgenome(leaf)
                        .ifPresent(subgenome ->
                                hybrids.add(Names.key(family.geneAt(leaf).species())));
            });
            if (!sequences.isEmpty()) {
                atRoot(family.groups()).forEach(group -> withSequences.add(group.name()));
            }
        });
        if (without > 0 && families.isEmpty()) {
            throw folder.error("These results have no reconciled trees, as they were made without a species tree or by"
                    + " version 0.1.0. Run best-matches again, with --species-tree.");
        }
        if (without > 0) {
            Log.warn("The groups leave out " + Log.count(without, "family", "families") + " with no reconciled tree.");
        }
        sharedSpecies = trees.sharedSpecies();
        GeneTables.forEachUnassigned(folder, alone -> {
            if (alone.isGene()) {
                roster.add(alone.gene());
                census.addUnassigned(alone.gene());
                if (hybrids.contains(Names.key(alone.gene().species()))) {
                    withoutParent.add(alone.gene());
                } else {
                    genomes.add(alone.gene());
                }
            }
        });
        Set<String> ancestors = sharedSpecies.stream()
                .flatMap(all -> IntStream.range(0, all.size())
                        .filter(v -> !all.tree().isLeaf(v))
                        .mapToObj(all::name))
                .collect(Collectors.toSet());
        hasOldCopies = PolyploidyTable.read(folder).stream().anyMatch(row -> ancestors.contains(row.branch()));
    }

    /** Writes the files, and returns a sentence on what they hold. See {@link SingleCopyFiles#write} for the sequences. */
    public String write(Output out, String version, FamilySequences alignments, Optional<Source> coding) {
        int species = genomes.species().size();
        SpeciesColumns ofGenomes = new SpeciesColumns(genomes.species());
        SubgenomeTable subgenomes = new SubgenomeTable(out);
        SpeciesColumns columns = new SpeciesColumns(roster.species());
        GroupTables tables = new GroupTables(out, columns);
        OrthoFinderTables orthoFinder = new OrthoFinderTables(out, columns);
        CafeFiles cafe = new CafeFiles(out, genomes.species(), sharedSpecies);
        Output.PerFamily fasta = out.families("groups/Orthogroup_Sequences", ".fa", withSequences);
        EventTables events = new EventTables(out);
        List<OrthoXml> documents = Stream.of(OrthoXml.Form.values())
                .map(form -> new OrthoXml(out, form, version, genomes, sharedSpecies))
                .toList();
        Output.PerFamily nhx = out.families("reconciled-trees", ".nhx", saveTrees ? families : List.of());
        Optional<BranchTotals> branches = sharedSpecies.map(BranchTotals::new);
        SingleCopyFiles singleCopy = new SingleCopyFiles();
        trees.forEach(family -> {
            List<Orthogroup> groups = family.groups();
            tables.add(family, groups);
            events.add(family);
            subgenomes.add(family);
            documents.forEach(xml -> xml.add(family, groups));
            cafe.measure(family);
            for (Orthogroup group : atRoot(groups)) {
                List<List<NamedGene>> cells = columns.cells(group.genes());
                tables.addAtRoot(group, cells);
                orthoFinder.add(family.name(), group, cells);
                cafe.add(
                        group,
                        ofGenomes.cells(group.members().stream()
                                .map(Orthogroup.Member::inGenome)
                                .toList()));
            }
            if (!sequences.isEmpty()) {
                writeSequences(sequences.read(family.name()), atRoot(groups), fasta);
            }
            census.add(family, groups);
            branches.ifPresent(totals -> totals.add(family));
            groups.stream().filter(group -> rule.admits(group, species)).forEach(group -> {
                tables.addSingleCopy(family.name(), group);
                singleCopy.add(group.name(), family.name(), group.members());
            });
            if (saveTrees) {
                nhx.writeLine(family.name(), Nhx.format(family));
            }
        });
        withoutParent.forEach(subgenomes::addUnassigned);
        documents.forEach(OrthoXml::finish);
        String ofCafe = cafe.finish();
        TotalsTables.write(out, census, branches);
        singleCopy.write(out, alignments, coding);
        if (singleCopy.size() == 0 && !alignments.isEmpty()) {
            Log.warn("No group is single-copy, so there is no alignment. Lower --single-copy-occupancy or"
                    + " --single-copy-support.");
        }
        if (hasOldCopies && !hasGeneOrder && singleCopy.size() > 0) {
            Log.warn(
                    "After a genome duplication, species may each keep another copy of a gene. Such paralogs mostly pass for orthologs, and are in some of the single-copy groups. Give --positions to tell them apart.");
        }
        return "Found " + Log.count(tables.atRoot(), "group", "groups") + " at the root ("
                + Log.grouped(singleCopy.size()) + " single-copy), "
                + Log.count(events.duplications(), "duplication", "duplications") + " and "
                + Log.count(events.transfers(), "transfer", "transfers") + "."
                + ofCafe;
    }

    private static List<Orthogroup> atRoot(List<Orthogroup> groups) {
        return groups.stream().filter(Orthogroup::isAtRoot).toList();
    }

    private static void writeSequences(FamilySequences.Family family, List<Orthogroup> groups, Output.PerFamily files) {
        for (Orthogroup group : groups) {
            files.write(
                    group.name(),
                    fasta -> group.genes()
                            .forEach(gene ->
                                    Sequences.write(gene.name(), family.of(gene).replace("-", ""), fasta)));
        }
    }
}
