package org.bestmatch.report;

import static org.bestmatch.report.Figures.count;
import static org.bestmatch.report.Figures.share;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.data.order.PlacedGene;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.ReconciledFamily;
import org.bestmatch.report.FamilyResult.Summary;
import org.bestmatch.report.Totals.Histogram;

/**
 * The page for one run of best-matches. It takes the families one at a time and keeps only their counts and what fits
 * on the page, so the matches of a run need not fit in memory.
 */
public final class RunReport {
    private static final long DRAWING_BYTES = 24_000_000;
    private static final long SEARCHABLE_GENES = 2_000_000;
    private static final long DESCRIPTION_CHARACTERS = 100_000_000;

    private static final Pattern WARNING_COUNT = Pattern.compile("<a href=\"#warnings\">Warnings \\((\\d+)\\)");

    private final Totals totals = new Totals();
    private final Overview overview = new Overview();
    private final AnnotationFaults annotations = new AnnotationFaults();
    private final Warnings warnings = new Warnings();
    private final List<Summary> families = new ArrayList<>();
    private DotPlot dotPlot = new DotPlot(List.of());
    private final Drawings drawings;
    private final Descriptions descriptions = new Descriptions(DESCRIPTION_CHARACTERS);
    private final GeneList genes;
    private final GeneList described;
    private final Map<Unassigned, List<LoneGene>> unassigned =
            new TreeMap<>(Comparator.comparing(Unassigned::species).thenComparing(Unassigned::reason));

    record Unassigned(String species, String reason) {}

    public RunReport() {
        this(DRAWING_BYTES, SEARCHABLE_GENES);
    }

    RunReport(long drawingBytes, long searchableGenes) {
        this.drawings = new Drawings(drawingBytes);
        this.genes = new GeneList(searchableGenes);
        this.described = new GeneList(searchableGenes);
    }

    /** Adds a gene's description, before any family. */
    public void describe(NamedGene gene, String description) {
        descriptions.add(gene, description);
    }

    /** Takes the positions of all genes that have one. */
    public void place(List<PlacedGene> placed) {
        dotPlot = new DotPlot(placed);
    }

    /** Starts a family, to be filled and then given to {@link #add}. */
    public FamilyResult family(String name) {
        return new FamilyResult(name, totals);
    }

    public void add(FamilyResult family) {
        Summary summary = family.finish();
        family.reconciled().ifPresent(history -> {
            overview.add(families.size(), history);
            annotations.add(history, family.doubts());
        });
        warnings.add(
                summary.name(),
                family.doubts(),
                family.reconciled().map(ReconciledFamily::splitGenes).orElse(List.of()));
        if (list(family.genes())) {
            drawings.offer(families.size(), summary.changed(), family);
        }
        families.add(summary);
    }

    /** Adds a line to those that the page searches, and returns whether it fitted. */
    private boolean list(List<NamedGene> line) {
        described.add(line.stream().map(descriptions::of).toList());
        return genes.add(line.stream().map(NamedGene::name).toList());
    }

    public void addUnassigned(LoneGene alone) {
        descriptions.add(alone.gene(), alone.description());
        unassigned
                .computeIfAbsent(new Unassigned(alone.gene().species(), alone.reason()), group -> new ArrayList<>())
                .add(alone);
        if (alone.isGene()) {
            overview.addUnassigned(alone.gene());
        }
    }

    /** Returns the page. Nothing can be added afterwards. */
    public String html(RunContext run) {
        unassigned
                .values()
                .forEach(line -> list(line.stream().map(LoneGene::gene).toList()));
        List<Drawings.Bundle> bundles = drawings.finish();
        int drawn =
                bundles.stream().mapToInt(bundle -> bundle.families().size()).sum();
        Map<String, Object> data = new TreeMap<>(Map.of(
                "families",
                families,
                "branches",
                overview.branches(run.genomeCopies()),
                "order",
                dotPlot.finish(),
                "species",
                totals.speciesPairs(),
                "matches",
                totals.matches(),
                "orthologs",
                totals.orthologs(),
                "genes",
                genes.finish(),
                "descriptions",
                described.finish(),
                "unassigned",
                unassigned.keySet(),
                "drawings",
                bundles));
        data.put("searchLeavesOut", genes.leftOut() + descriptions.leftOut() > 0);
        return Page.render(
                "run",
                "bestmatch report",
                view(run, drawn),
                data,
                "common",
                "species-tree",
                "gene-tree",
                "gene",
                "dot-plot");
    }

    /** Returns the number of warnings that a page shows. It stands near the top, so the rest is never read. */
    public static Optional<Integer> warningsIn(Stream<String> page) {
        return page.map(WARNING_COUNT::matcher)
                .filter(Matcher::find)
                .findFirst()
                .map(found -> Integer.valueOf(found.group(1)));
    }

    /** An empty list stands for a part of the template that is left out. */
    private Map<String, Object> view(RunContext run, int drawn) {
        long matches = totals.matches().stream().mapToLong(Histogram::total).sum();
        long supported =
                totals.matches().stream().mapToLong(Histogram::supported).sum();
        long confident =
                totals.matches().stream().mapToLong(Histogram::confident).sum();
        String size = count(sum(Summary::genes), "gene", "genes") + " in "
                + count(families.size(), "family", "families") + " of "
                + count(totals.speciesPairs().size()) + " species";
        MethodsText methods = new MethodsText(
                run,
                size,
                totals.matches().stream().map(Histogram::name).collect(Collectors.toSet()),
                overview,
                !dotPlot.isEmpty());
        List<Warnings.Warning> misleading = annotations.warnings();
        List<Warnings.Warning> found = new ArrayList<>(misleading);
        found.addAll(warnings.of(run, families, unassigned));
        Map<String, Object> view = new HashMap<>();
        view.put("size", size);
        view.put("families", count(families.size()));
        view.put("speciesTree", overview.treeView());
        view.put("polyploids", run.polyploids());
        view.put("geneOrder", !dotPlot.isEmpty());
        view.put("genomes", overview.speciesView());
        view.put("hasPairs", run.hasPairs());
        view.put("comparison", run.comparesHits() ? comparison() : List.of());
        view.put("matches", count(matches));
        view.put("orthologs", count(totals.orthologs().total()));
        view.put("confident", supported > 0 ? List.of(share(confident, matches)) : List.of());
        view.put("evidence", evidence(matches));
        view.put("misleading", misleading);
        view.put("warnings", found);
        view.put("warningCount", found.size());
        view.put("scores", run.scores().isEmpty() ? List.of() : table(run.scores()));
        view.put("paragraph", methods.paragraph());
        view.put("references", methods.references());
        view.put("versions", run.versions());
        view.put("parameters", run.parameters());
        view.put("leftOut", leftOut(drawn));
        return view;
    }

    private Map<String, String> comparison() {
        long changed = sum(Summary::changed);
        long searches = sum(Summary::searches);
        return Map.of(
                "changed", count(changed),
                "searches", count(searches),
                "share", share(changed, searches),
                "changedFamilies", count(sum(family -> Integer.signum(family.changed()))));
    }

    private List<Map<String, String>> evidence(long matches) {
        return totals.matches().stream()
                .sorted(Comparator.comparingLong(Histogram::total).reversed())
                .map(kind -> Map.of(
                        "name", kind.name(), "count", count(kind.total()), "share", share(kind.total(), matches)))
                .toList();
    }

    private static Map<String, Object> table(List<List<String>> rows) {
        return Map.of("header", RunContext.SCORE_COLUMNS, "rows", rows);
    }

    private List<String> leftOut(int drawn) {
        List<String> notes = new ArrayList<>();
        if (drawn < families.size()) {
            notes.add(count(families.size() - drawn, "family is", "families are")
                    + " counted but not drawn: those with the fewest overruled best hits once the page is full, and any"
                    + " with over " + count(Arcs.LIMIT) + " matches.");
        } else {
            notes.add("No family: each one can be drawn.");
        }
        if (genes.leftOut() > 0) {
            notes.add("The search does not know " + count(genes.leftOut(), "gene", "genes")
                    + ", the last in the tables, and their families are not drawn.");
        }
        if (descriptions.leftOut() > 0) {
            notes.add("The descriptions of the last " + count(descriptions.leftOut(), "gene", "genes") + ".");
        }
        if (dotPlot.leftOut() > 0) {
            notes.add("The gene order of the last " + count(dotPlot.leftOut()) + " species.");
        }
        if (!overview.isReconciled()) {
            notes.add("Groups and events, as these results have no reconciled trees.");
        } else if (overview.branches(Map.of()).isEmpty()) {
            notes.add("The species tree, as the families do not all have the same.");
        }
        return notes;
    }

    private long sum(ToLongFunction<Summary> value) {
        return families.stream().mapToLong(value).sum();
    }
}
