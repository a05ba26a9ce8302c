package org.bestmatch.io.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.GeneFamily;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.table.GeneTable;
import org.bestmatch.io.table.TableRows;
import org.bestmatch.io.table.TableWriter;
import org.bestmatch.io.tree.Newick;
import org.bestmatch.simulation.history.Event;
import org.bestmatch.simulation.history.History;
import org.bestmatch.simulation.history.Scenario;

/** The files of a simulation: three trees for each family, and the tables of genes and of scenarios. */
public final class SimulationFiles {
    private static final String SCENARIOS = "scenarios.tsv";
    private static final List<String> SCENARIO_COLUMNS = List.of(
            "family",
            "species",
            "genes",
            "duplications",
            "losses",
            "transfers",
            "ancient_duplications",
            "genes_at_root");

    private static final String SHARED_TREE = "species.nwk";

    private final Output.PerFamily geneTrees;
    private final Output.PerFamily speciesTrees;
    private final Output.PerFamily histories;
    private final TableWriter genes;
    private final TableWriter scenarios;
    private final Optional<Tree> sharedSpeciesTree;
    private int extinct;

    /** Declares the files, and writes the species tree of all families if they share one. */
    public SimulationFiles(Output out, List<String> families, Optional<Tree> sharedSpeciesTree) {
        this.sharedSpeciesTree = sharedSpeciesTree;
        geneTrees = out.families("gene-trees", ".nwk", families);
        speciesTrees = out.families("species-trees", ".nwk", families);
        histories = out.families("histories", ".nhx", families);
        genes = out.table("genes.tsv", GeneTable.COLUMNS);
        scenarios = out.table(SCENARIOS, SCENARIO_COLUMNS);
        sharedSpeciesTree.ifPresentOrElse(
                tree -> out.text(SHARED_TREE, Newick.format(tree) + "\n"), () -> out.reserve(SHARED_TREE));
    }

    /** Writes the trees of a family, on any thread, and returns the history. */
    public History writeTrees(History history) {
        String family = history.family().name();
        history.geneTree().ifPresent(tree -> geneTrees.writeLine(family, Newick.format(tree)));
        speciesTrees.writeLine(family, Newick.format(sharedSpeciesTree.orElseGet(history::speciesTree)));
        histories.writeLine(family, Newick.format(history.tree(), node -> tags(history, node)));
        return history;
    }

    /** Adds the next family to the tables. */
    public void addRows(History history) {
        GeneFamily family = history.family();
        for (int gene = 0; gene < family.size(); gene++) {
            genes.row(family.genes().get(gene), family.species().get(family.speciesOf(gene)));
        }
        scenarios.append(row(history.scenario()));
        extinct += family.size() == 0 ? 1 : 0;
    }

    /** Returns the number of genes so far. */
    public long genes() {
        return genes.count();
    }

    /** Returns the number of families so far that have no gene. */
    public int extinct() {
        return extinct;
    }

    private static TableRows row(Scenario scenario) {
        return new TableRows()
                .add(scenario.family())
                .add(scenario.species())
                .add(scenario.genes())
                .add(scenario.duplications())
                .add(scenario.losses())
                .add(scenario.transfers())
                .add(scenario.ancientDuplications())
                .add(scenario.genesAtRoot())
                .end();
    }

    /** S and D are the standard tags of NHX, which tree viewers know. */
    private static String tags(History history, int node) {
        Event event = history.event(node);
        StringBuilder tags = new StringBuilder("[&&NHX:event=")
                .append(event.kind().name().toLowerCase(Locale.ROOT))
                .append(":age=")
                .append(Numbers.text(event.age()))
                .append(":S=")
                .append(species(history, event));
        switch (event.kind()) {
            case SPECIATION -> tags.append(":D=N");
            case DUPLICATION, GENOME_DUPLICATION -> tags.append(":D=Y");
            case TRANSFER -> {
                for (int copy : history.tree().children(node)) {
                    if (history.event(copy).species() != event.species()) {
                        tags.append(":recipient=").append(species(history, history.event(copy)));
                    }
                }
            }
            case LOSS, GENE -> {}
        }
        return tags.append(']').toString();
    }

    private static String species(History history, Event event) {
        return TaggedTree.escaped(history.speciesTree().label(event.species()));
    }
}
