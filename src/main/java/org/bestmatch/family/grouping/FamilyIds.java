package org.bestmatch.family.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bestmatch.family.grouping.Grouping.Family;
import org.bestmatch.family.grouping.Grouping.Model;

/**
 * Names families. An earlier family's ID goes to the family that has most of its genes, and every other family gets a
 * number that the earlier run did not reach.
 *
 * @param ids for each family in turn
 * @param changes the earlier families that do not simply live on
 */
public record FamilyIds(List<String> ids, List<Change> changes) {
    /** What an ID looks like. Its digits fit an int. */
    public static final Pattern PATTERN = Pattern.compile("F\\d{6,9}");

    /** So many genes of an earlier family are now in this one. A family that is gone has the empty ID. */
    public record Change(String previous, String family, int genes, Kind kind) {}

    /** What became of an earlier family. */
    public enum Kind {
        MERGED,
        SPLIT,
        SPLIT_AND_MERGED,
        GONE
    }

    private record Overlap(String previous, int family) {}

    /** Takes the genes of each earlier family, as far as they still exist. There may be no such families. */
    public static FamilyIds assign(List<Family> families, Map<String, List<Integer>> previous) {
        Map<Overlap, Integer> shared = overlaps(families, previous);
        List<Overlap> largestFirst = shared.keySet().stream()
                .sorted(Comparator.<Overlap>comparingInt(overlap -> -shared.getOrDefault(overlap, 0))
                        .thenComparing(Overlap::previous)
                        .thenComparingInt(Overlap::family))
                .toList();
        Map<Integer, String> inherited = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Overlap overlap : largestFirst) {
            if (!inherited.containsKey(overlap.family()) && taken.add(overlap.previous())) {
                inherited.put(overlap.family(), overlap.previous());
            }
        }
        int last = previous.keySet().stream()
                .mapToInt(id -> Integer.parseInt(id.substring(1)))
                .max()
                .orElse(0);
        List<String> ids = new ArrayList<>();
        for (int family = 0; family < families.size(); family++) {
            String id = inherited.get(family);
            ids.add(id != null ? id : String.format(Locale.ROOT, "F%06d", ++last));
        }
        return new FamilyIds(List.copyOf(ids), changes(shared, ids, previous.keySet()));
    }

    /** A fused gene is in several families at once, so it says nothing of which became which. */
    private static Map<Overlap, Integer> overlaps(List<Family> families, Map<String, List<Integer>> previous) {
        Map<Integer, List<String>> wasIn = new HashMap<>();
        previous.forEach((id, genes) -> genes.forEach(
                gene -> wasIn.computeIfAbsent(gene, unseen -> new ArrayList<>()).add(id)));
        Map<Overlap, Integer> shared = new HashMap<>();
        IntStream.range(0, families.size())
                .forEach(family -> families.get(family).members().forEach(member -> {
                    List<String> ids = wasIn.getOrDefault(member.gene(), List.of());
                    if (ids.size() == 1 && member.model() != Model.FUSED) {
                        shared.merge(new Overlap(ids.get(0), family), 1, Integer::sum);
                    }
                }));
        return shared;
    }

    private static List<Change> changes(Map<Overlap, Integer> shared, List<String> ids, Set<String> previous) {
        Map<String, Long> heirs =
                shared.keySet().stream().collect(Collectors.groupingBy(Overlap::previous, Collectors.counting()));
        Map<Integer, Long> sources =
                shared.keySet().stream().collect(Collectors.groupingBy(Overlap::family, Collectors.counting()));
        List<Change> changes = new ArrayList<>();
        shared.forEach((overlap, genes) -> {
            boolean split = heirs.getOrDefault(overlap.previous(), 0L) > 1;
            boolean merged = sources.getOrDefault(overlap.family(), 0L) > 1;
            if (split || merged) {
                Kind kind = !split ? Kind.MERGED : merged ? Kind.SPLIT_AND_MERGED : Kind.SPLIT;
                changes.add(new Change(overlap.previous(), ids.get(overlap.family()), genes, kind));
            }
        });
        previous.stream()
                .filter(id -> !heirs.containsKey(id))
                .forEach(id -> changes.add(new Change(id, "", 0, Kind.GONE)));
        changes.sort(Comparator.comparing(Change::previous).thenComparing(Change::family));
        return List.copyOf(changes);
    }
}
