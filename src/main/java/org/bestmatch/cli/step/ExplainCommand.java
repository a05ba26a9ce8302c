package org.bestmatch.cli.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bestmatch.cli.option.ResultOptions;
import org.bestmatch.cli.option.Version;
import org.bestmatch.common.Names;
import org.bestmatch.io.output.Output;
import org.bestmatch.io.result.FamilyTables;
import org.bestmatch.io.result.GeneTables;
import org.bestmatch.io.result.ResultFolder;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.report.explain.Explanation;
import org.bestmatch.report.explain.GeneAnswers;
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
            "Show one gene's matches and orthologs, and the reasons for them.",
            "Prints its groups and its tree too, and for each best hit that was overruled, the event that parts the two."
        },
        footer = {"", "Example:", "  bestmatch explain YBR160W --results results"})
public final class ExplainCommand implements Runnable {
    private static final int MOST_OFFERED = 10;

    @Parameters(paramLabel = "GENE", description = "The gene's name, as in the tables.")
    private String gene;

    @Mixin
    private ResultOptions results;

    @Option(
            names = "--species",
            order = 3,
            paramLabel = "NAME",
            description = "Its species, if several have a gene of that name. Default: show each.")
    private @Nullable String species;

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
        ResultFolder folder = results.open();
        FamilyTables tables = new FamilyTables(folder);
        List<GeneAnswers> families = new ArrayList<>();
        tables.read(tables.mayHold(gene), family -> new GeneAnswers(family, gene), family -> {
            if (!family.genes().isEmpty()) {
                families.add(family);
            }
        });
        Map<NamedGene, String> descriptions = new HashMap<>();
        results.forEachDescription(folder, (described, text) -> {
            if (families.stream().anyMatch(family -> family.mentions(described))) {
                descriptions.put(described, text);
            }
        });
        List<String> texts = new ArrayList<>();
        for (GeneAnswers family : families) {
            family.genes().stream()
                    .filter(this::isMeant)
                    .forEach(found ->
                            texts.add(Explanation.of(family, found, any -> descriptions.getOrDefault(any, ""))));
        }
        GeneTables.forEachUnassigned(folder, alone -> {
            if (isMeant(alone.gene())) {
                texts.add(Explanation.of(alone));
            }
        });
        if (texts.isEmpty()) {
            throw folder.error("There is no gene " + Names.quote(gene)
                    + (species == null ? "" : " of " + Names.quote(species)) + " here."
                    + (families.isEmpty() ? offer(folder, tables) : " Correct --species, or leave it out."));
        }
        try (Output output = Output.open(out, List.of())) {
            output.text("explanation.txt", String.join("\n", texts));
            output.commit();
        }
    }

    private boolean isMeant(NamedGene found) {
        return Names.key(found.name()).equals(Names.key(gene))
                && (species == null || Names.key(found.species()).equals(Names.key(species)));
    }

    /** People know a gene by its symbol, which is often in the description. */
    private String offer(ResultFolder folder, FamilyTables tables) {
        String wanted = gene.toLowerCase(Locale.ROOT);
        List<String> described = new ArrayList<>();
        results.forEachDescription(folder, (found, text) -> {
            if (described.size() <= MOST_OFFERED
                    && text.toLowerCase(Locale.ROOT).contains(wanted)) {
                described.add("\n  " + Names.quote(found.name()) + " of " + Names.quote(found.species()) + ": "
                        + Names.quote(text));
            }
        });
        if (described.isEmpty()) {
            String nearest = Names.suggestion(gene, tables.geneNames());
            return nearest.isEmpty() ? " Give its name as the tables have it." : nearest;
        }
        return " Give one of these, which have it in their description:"
                + described.stream().limit(MOST_OFFERED).collect(Collectors.joining())
                + (described.size() > MOST_OFFERED ? "\n  and more" : "");
    }
}
