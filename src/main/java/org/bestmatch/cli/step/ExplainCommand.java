package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.cli.option.ResultOptions;
import org.bestmatch.cli.option.Version;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;
import org.bestmatch.io.order.PositionTable;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.FamilyTables;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.explain.Explanation;
import org.bestmatch.report.explain.FoundGene;
import org.bestmatch.report.explain.GeneAnswers;
import org.bestmatch.report.explain.NeighbourTable;
import org.bestmatch.report.explain.PairExplanation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The step {@code explain}. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        description = {
            "Show one gene's orthologs and the reasons for them, or why two genes are or are not orthologs.",
            "For one gene it prints its groups, its tree and its neighbours too, and the event that overruled a best hit. For a gene that"
                    + " is in no family, it says why."
        },
        footer = {
            "",
            "Example:",
            "  bestmatch explain YBR160W --results results",
            "  bestmatch explain YBR160W CAGL0H07535g --results results"
        })
public final class ExplainCommand implements Runnable {
    private static final int MOST_OFFERED = 10;

    @Parameters(index = "0", paramLabel = "GENE", description = "The gene's name, as in the tables.")
    private String gene;

    @Parameters(index = "1", arity = "0..1", paramLabel = "OTHER", description = "A gene to compare it with.")
    private @Nullable String other;

    @Mixin
    private ResultOptions results;

    @Option(
            names = "--species",
            order = 3,
            paramLabel = "NAME",
            description = "The species of GENE, if several have a gene of that name. Default: show each.")
    private @Nullable String species;

    @Option(names = "--other-species", order = 3, paramLabel = "NAME", description = "The same for OTHER.")
    private @Nullable String otherSpecies;

    @Option(
            names = "--out",
            order = 4,
            paramLabel = "PATH",
            description = "A folder for explanation.txt. Default: standard output.")
    private Path out = Path.of("-");

    @Option(names = "--threads", order = 5, paramLabel = "N", description = "Taken as by every step. One is enough.")
    int threads;

    @Override
    public void run() {
        if (other == null && otherSpecies != null) {
            throw new InputException("--other-species is for a second gene. Name one, or leave the flag out.");
        }
        ResultFolder folder = results.open();
        List<FoundGene> genes = require(folder, gene, species, "--species");
        NeighbourTable neighbours = new NeighbourTable(some -> folder.find(PositionTable.NAME, "species", some)
                .map(PositionTable::read)
                .orElse(List.of()));
        Stream<String> texts;
        if (other == null) {
            Map<NamedGene, String> descriptions = descriptions(folder, genes);
            texts = genes.stream()
                    .map(found -> Explanation.of(found, any -> descriptions.getOrDefault(any, ""), neighbours));
        } else {
            List<FoundGene> others = require(folder, other, otherSpecies, "--other-species");
            texts = genes.stream()
                    .flatMap(first -> others.stream().map(second -> PairExplanation.of(first, second, neighbours)));
        }
        try (Output output = Output.open(out, List.of())) {
            output.text("explanation.txt", texts.collect(Collectors.joining("\n")));
            output.commit();
        }
    }

    private List<FoundGene> require(ResultFolder folder, String name, @Nullable String of, String flag) {
        List<FoundGene> named = find(folder, name);
        List<FoundGene> meant = named.stream()
                .filter(found -> of == null || Names.key(found.gene().species()).equals(Names.key(of)))
                .map(found -> orItsGene(folder, found))
                .toList();
        if (meant.isEmpty()) {
            throw folder.error("There is no gene " + Names.quote(name) + (of == null ? "" : " of " + Names.quote(of))
                    + " here." + (named.isEmpty() ? offer(folder, name) : " Correct " + flag + ", or leave it out."));
        }
        return meant;
    }

    /** Returns the genes of that name, of which each species may have one. */
    private static List<FoundGene> find(ResultFolder folder, String name) {
        SortedMap<NamedGene, FoundGene> found = new TreeMap<>();
        Function<NamedGene, FoundGene> entry = each ->
                found.computeIfAbsent(each, unseen -> new FoundGene(each, new ArrayList<>(), new ArrayList<>()));
        new FamilyTables(folder)
                .readAround(
                        name,
                        family -> new GeneAnswers(family, name),
                        family -> family.genes()
                                .forEach(each -> entry.apply(each).families().add(family)));
        GeneTables.forEachUnassigned(folder, alone -> {
            // A copy may have the name of its original.
            if (Names.key(alone.gene().name()).equals(Names.key(name))
                    && !alone.kept().equals(alone.gene().name())) {
                entry.apply(alone.gene()).leftOut().add(alone);
            }
        });
        return List.copyOf(found.values());
    }

    /** An isoform has the orthologs of the protein that stands for its gene. */
    private static FoundGene orItsGene(ResultFolder folder, FoundGene found) {
        return found.leftOut().stream()
                .filter(alone -> !alone.isGene() && found.families().isEmpty())
                .flatMap(alone -> find(folder, alone.kept()).stream()
                        .filter(kept -> Names.key(kept.gene().species())
                                .equals(Names.key(alone.gene().species())))
                        .map(kept -> kept.inPlaceOf(alone)))
                .findFirst()
                .orElse(found);
    }

    private Map<NamedGene, String> descriptions(ResultFolder folder, List<FoundGene> genes) {
        List<GeneAnswers> families =
                genes.stream().flatMap(found -> found.families().stream()).toList();
        Map<NamedGene, String> descriptions = new HashMap<>();
        NavigableSet<String> names =
                new TreeSet<>(families.stream().map(GeneAnswers::family).toList());
        results.forEachDescription(folder.find(GeneTables.GENES, "family", names), (described, text) -> {
            if (families.stream().anyMatch(family -> family.mentions(described))) {
                descriptions.put(described, text);
            }
        });
        return descriptions;
    }

    /** People know a gene by its symbol, which is often in the description. */
    private String offer(ResultFolder folder, String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        List<String> described = new ArrayList<>();
        results.forEachDescription(folder.find(GeneTables.GENES), (found, text) -> {
            if (described.size() <= MOST_OFFERED
                    && text.toLowerCase(Locale.ROOT).contains(wanted)) {
                described.add("\n  " + Names.quote(found.name()) + " of " + Names.quote(found.species()) + ": "
                        + Names.quote(text));
            }
        });
        if (described.isEmpty()) {
            String nearest = Names.suggestion(name, new FamilyTables(folder).geneNames());
            return nearest.isEmpty() ? " Give its name as the tables have it." : nearest;
        }
        return " Give one of these, which have it in their description:"
                + described.stream().limit(MOST_OFFERED).collect(Collectors.joining())
                + (described.size() > MOST_OFFERED ? "\n  and more" : "");
    }
}
