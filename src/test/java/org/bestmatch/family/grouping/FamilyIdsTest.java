package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bestmatch.family.grouping.FamilyIds.Change;
import org.bestmatch.family.grouping.FamilyIds.Kind;
import org.bestmatch.family.grouping.Grouping.Family;
import org.bestmatch.family.grouping.Grouping.Member;
import org.bestmatch.family.grouping.Grouping.Model;
import org.bestmatch.family.search.Span;
import org.junit.jupiter.api.Test;

class FamilyIdsTest {
    @Test
    void idsFollowMostOfTheGenesAndNoneIsGivenAgain() {
        FamilyIds named = FamilyIds.assign(
                List.of(family(0, 1, 2, 3, 4), family(5, 6, 7), family(8, 9), family(10, 11, 20), family(21, 22)),
                Map.of(
                        "F000004", List.of(0, 1),
                        "F000002", List.of(2, 3, 4),
                        "F000001", List.of(5, 6, 7, 8, 9),
                        "F000003", List.of(10, 11),
                        "F000007", List.of()));
        assertThat(named.ids()).containsExactly("F000002", "F000001", "F000008", "F000003", "F000009");
        assertThat(named.changes())
                .containsExactly(
                        new Change("F000001", "F000001", 3, Kind.SPLIT),
                        new Change("F000001", "F000008", 2, Kind.SPLIT),
                        new Change("F000002", "F000002", 3, Kind.MERGED),
                        new Change("F000004", "F000002", 2, Kind.MERGED),
                        new Change("F000007", "", 0, Kind.GONE));
    }

    @Test
    void aGeneInTwoFamiliesChangesNeither() {
        FamilyIds named = FamilyIds.assign(
                List.of(family(0, 3, 4), family(0, 1, 2)),
                Map.of("F000001", List.of(0, 1, 2), "F000002", List.of(0, 3, 4)));
        assertThat(named).isEqualTo(new FamilyIds(List.of("F000002", "F000001"), List.of()));
    }

    private static Family family(int... genes) {
        return new Family(
                IntStream.of(genes)
                        .mapToObj(gene -> new Member(gene, new Span(1, 100), Model.ORDINARY))
                        .toList(),
                genes.length);
    }
}
