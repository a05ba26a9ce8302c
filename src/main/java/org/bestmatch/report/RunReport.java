package org.bestmatch.report;

import static org.bestmatch.report.Figures.count;
import static org.bestmatch.report.Figures.share;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.bestmatch.report.FamilyResult.Gene;
import org.bestmatch.report.FamilyResult.Summary;
import org.bestmatch.report.Totals.Histogram;

/**
 * The page for one run of best-matches. It takes the families one at a time and keeps only their counts and what fits
 * on the page, so the matches of a run need not fit in memory.
 */
public final class RunReport {
    /** The columns of the table of scores. */
    public static final List<String> SCORE_COLUMNS =
            List.of("relation", "pairs", "families", "mean_f", "median_f", "p10_f", "precision", "recall", "pooled_f");

    private static final long DRAWING_BYTES = 24_000_000;
    private static final long SEARCHABLE_GENES = 2_000_000;

    private final Totals totals = new Totals();
    private final List<Summary> families = new ArrayList<>();
    private final Drawings drawings;
    private final GeneList genes;
    private final Map<Unassigned, List<String>> unassigned =
            new TreeMap<>(Comparator.comparing(Unassigned::species).thenComparing(Unassigned::reason));

    /**
     * The small tables of a run, each a list of rows.
     *
     * @param comparesHits whether the run looked for best hits, so that no overruled one means that they all held
     * @param skipped a family and the reason
     * @param split a family and the size of the cluster that it is a part of
     * @param logged the warnings that the steps printed
     * @param scores with the {@link #SCORE_COLUMNS}
     */
    public record Context(
            boolean comparesHits,
            List<List<String>> versions,
            List<List<String>> parameters,
            List<List<String>> skipped,
            List<List<String>> split,
            List<String> logged,
            List<List<String>> scores) {}

    record Unassigned(String species, String reason) {}

    public RunReport() {
        this(DRAWING_BYTES, SEARCHABLE_GENES);
    }

    RunReport(long drawingBytes, long searchableGenes) {
        this.drawings = new Drawings(drawingBytes);
        this.genes = new GeneList(searchableGenes);
    }

    /** Starts a family, to be filled and then given to {@link #add}. */
    public FamilyResult family(String name) {
        return new FamilyResult(name, totals);
    }

    public void add(FamilyResult family) {
        Summary summary = family.finish();
        if (genes.add(family.genes().stream().map(Gene::name).toList())) {
            drawings.offer(families.size(), summary.changed(), family);
        }
        families.add(summary);
    }

    /** Adds a gene that is in no family. */
    public void addUnassigned(Gene gene, String reason) {
        unassigned
                .computeIfAbsent(new Unassigned(gene.species(), reason), group -> new ArrayList<>())
                .add(gene.name());
    }

    /** Returns the page. Nothing can be added afterwards. */
    public String html(Context context) {
        unassigned.values().forEach(genes::add);
        Map<Integer, byte[]> drawn = drawings.byFamily();
        Map<String, Object> data = new TreeMap<>(Map.of(
                "families", families,
                "species", totals.speciesPairs(),
                "matches", totals.matches(),
                "orthologs", totals.orthologs(),
                "genes", genes.finish(),
                "unassigned", unassigned.keySet(),
                "drawings", drawn));
        return Page.render("run", "bestmatch report", view(context, drawn.size()), data);
    }

    /** An empty list stands for a part of the template that is left out. */
    private Map<String, Object> view(Context context, int drawn) {
        long matches = totals.matches().stream().mapToLong(Histogram::total).sum();
        long supported =
                totals.matches().stream().mapToLong(Histogram::supported).sum();
        long confident =
                totals.matches().stream().mapToLong(Histogram::confident).sum();
        List<Warning> warnings = warnings(context);
        Map<String, Object> view = new HashMap<>();
        view.put("genes", count(sum(Summary::genes)));
        view.put("families", count(families.size()));
        view.put("species", count(totals.speciesPairs().size()));
        view.put("comparison", context.comparesHits() ? comparison() : List.of());
        view.put("matches", count(matches));
        view.put("orthologs", count(totals.orthologs().total()));
        view.put("confident", supported > 0 ? List.of(share(confident, matches)) : List.of());
        view.put("evidence", evidence(matches));
        view.put("warnings", warnings);
        view.put("warningCount", warnings.size());
        view.put("scores", context.scores().isEmpty() ? List.of() : table(context.scores()));
        view.put("versions", context.versions());
        view.put("parameters", context.parameters());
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
        return Map.of("header", SCORE_COLUMNS, "rows", rows);
    }

    private List<Warning> warnings(Context context) {
        List<List<String>> groups = new ArrayList<>();
        unassigned.forEach((group, names) ->
                groups.add(List.of(group.species(), count(names.size(), "gene", "genes"), group.reason())));
        long unassignedGenes =
                unassigned.values().stream().mapToLong(List::size).sum();
        List<Warning> warnings = new ArrayList<>();
        warnings.add(Warning.of(
                count(context.skipped().size(), "family was", "families were") + " skipped.",
                "A skipped family has no results here. skipped.tsv has the reasons.",
                context.skipped()));
        warnings.add(Warning.of(
                count(unassignedGenes, "gene is", "genes are") + " in no family.",
                "An unassigned gene has no best match. unassigned.tsv names each, and the search above finds them.",
                groups));
        warnings.add(Warning.of(
                count(context.split().size(), "family is", "families are") + " cut from larger clusters.",
                "A best match may lie in another part. A higher --max_family_size keeps such a cluster whole.",
                context.split().stream()
                        .map(row -> List.of(row.get(0), "from a cluster of " + row.get(1) + " genes"))
                        .toList()));
        warnings.addAll(Warning.aboutSequences(families));
        warnings.add(Warning.of(
                "The steps printed " + count(context.logged().size(), "warning", "warnings") + ".",
                "They may point to a fault in the input.",
                context.logged().stream().map(List::of).toList()));
        return warnings.stream().filter(warning -> warning.cases() > 0).toList();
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
        return notes;
    }

    private long sum(ToLongFunction<Summary> value) {
        return families.stream().mapToLong(value).sum();
    }
}
