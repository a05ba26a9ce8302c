package org.bestmatch.io.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bestmatch.common.Log;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.io.result.ReconciledTrees;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.io.source.FamilyFiles;
import org.bestmatch.io.source.Source;
import org.bestmatch.orthology.group.BranchTotals;
import org.bestmatch.orthology.group.Census;
import org.bestmatch.orthology.group.GeneRoster;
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
    private final Census census = new Census();
    private final List<String> families = new ArrayList<>();
    private final Optional<SpeciesBranches> sharedSpecies;

    /** Reads the trees for the first time. */
    public GroupFiles(ResultFolder folder, SingleCopyRule rule, boolean saveTrees) {
        this.trees = new ReconciledTrees(folder);
        this.rule = rule;
        this.saveTrees = saveTrees;
        int without = trees.forEach(family -> {
            families.add(family.name());
            family.genes().forEach(roster::add);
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
            }
        });
    }

    /** Writes the files, and returns a sentence on what they hold. See {@link SingleCopyFiles#write} for the sequences. */
    public String write(Output out, String version, List<FamilyFiles> alignments, Optional<Source> coding) {
        int species = roster.species().size();
        GroupTables tables = new GroupTables(out, roster.species());
        EventTables events = new EventTables(out);
        OrthoXml xml = new OrthoXml(out.file(OrthoXml.FILE), version, roster, sharedSpecies);
        Output.PerFamily nhx = out.families("reconciled-trees", ".nhx", saveTrees ? families : List.of());
        Optional<BranchTotals> branches = sharedSpecies.map(BranchTotals::new);
        SingleCopyFiles singleCopy = new SingleCopyFiles();
        trees.forEach(family -> {
            List<Orthogroup> groups = family.groups();
            tables.add(family, groups);
            events.add(family);
            xml.add(family, groups);
            census.add(family, groups);
            branches.ifPresent(totals -> totals.add(family));
            groups.stream().filter(group -> rule.admits(group, species)).forEach(group -> {
                tables.addSingleCopy(family.name(), group);
                singleCopy.add(group.name(), family.name(), group.genes());
            });
            if (saveTrees) {
                nhx.writeLine(family.name(), Nhx.format(family));
            }
        });
        xml.finish();
        TotalsTables.write(out, census, branches);
        singleCopy.write(out, alignments, coding);
        if (singleCopy.size() == 0 && !alignments.isEmpty()) {
            Log.warn("No group is single-copy, so there is no alignment. Lower --single-copy-occupancy or"
                    + " --single-copy-support.");
        }
        return "Found " + Log.count(tables.atRoot(), "group", "groups") + " at the root ("
                + Log.grouped(singleCopy.size()) + " single-copy), "
                + Log.count(events.duplications(), "duplication", "duplications") + " and "
                + Log.count(events.transfers(), "transfer", "transfers") + "."
                + (tables.leftOutOfCafe() == 0
                        ? ""
                        : " cafe.tsv leaves out " + Log.grouped(tables.leftOutOfCafe()) + " with "
                                + GroupTables.CAFE_LIMIT + " or more genes in a species.");
    }
}
