package org.bestmatch.cli;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bestmatch.testing.OrthoXmlFile;
import org.bestmatch.testing.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** Derives each file of a run from the others: groups, counts, events, OrthoXML and pairs. */
class GroupsAgreeTest {
    @TempDir
    Path folder;

    private Workbench bench;
    private Table groups;
    private final Map<String, String> parentOf = new HashMap<>();
    private final Map<String, String> speciesOf = new HashMap<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | 0   | (((a,b),(c,d)),(e,(f,g)));",
                "2 | 0.3 | (((a,b),(c,d)),(e,(f,g)));",
                "3 | 0.2 | ((a,b,c,d),(e,(f,g)));"
            })
    void inSimulatedRuns(int seed, double transfers, String given) throws Exception {
        bench = new Workbench(folder);
        bench.write("dated.nwk", "(((a:.3,b:.3):.3,(c:.4,d:.4):.2):.2,(e:.5,(f:.2,g:.2):.3):.3):.2;");
        bench.write("given.nwk", given);
        bench.succeed("simulate --families 40 --species-tree @dated.nwk --keep-last-copy false --loss-rate 0.5"
                + " --duplication-rate 1 --transfer-rate " + transfers + " --seed " + seed + " --out @s");
        bench.succeed("evolve-sequences --gene-trees @s/gene-trees --length 120 --out @a");
        bench.succeed(
                "best-matches --alignments @a --genes @s/genes.tsv --species-tree @given.nwk --rates default --out @m");
        bench.succeed("groups --results @m --out @m");

        groups = bench.table("m/orthogroups.tsv");
        bench.table("m/groups/branches.tsv").rows().forEach(row -> parentOf.put(row.get("branch"), row.get("parent")));
        bench.table("s/genes.tsv").rows().forEach(row -> speciesOf.put(row.get("gene"), row.get("species")));
        if (transfers > 0.25) {
            assertThat(bench.table("m/transfers.tsv").rows()).isNotEmpty();
        }
        everyGeneHasOneChainOfGroups();
        countsAreThoseOfTheRoot();
        branchesBalance();
        duplicationsPartTheGroupsOfTheirBranch();
        pairsFollowFrom(orthoXmlPairs());
    }

    private List<String> ancestors(String branch) {
        return Stream.iterate(parentOf.get(branch), name -> !name.equals("NA"), parentOf::get)
                .toList();
    }

    private void everyGeneHasOneChainOfGroups() {
        speciesOf.forEach((gene, species) -> {
            Table own = groups.where("gene", gene);
            List<String> levels = ancestors(species);
            assertThat(own.column("level")).containsExactlyInAnyOrderElementsOf(levels);
            for (int i = 0; i < levels.size(); i++) {
                assertThat(own.where("level", levels.get(i)).column("parent"))
                        .isEqualTo(
                                i + 1 < levels.size()
                                        ? own.where("level", levels.get(i + 1)).column("group")
                                        : List.of("NA"));
            }
        });
    }

    private void countsAreThoseOfTheRoot() {
        Table counts = bench.table("m/gene-counts.tsv");
        Table cafe = bench.table("m/groups/cafe.tsv");
        Table lists = bench.table("m/groups/N0.tsv");
        assertThat(counts.column("group"))
                .hasSameElementsAs(groups.where("parent", "NA").column("group"));
        for (String group : counts.column("group")) {
            for (String species : new HashSet<>(speciesOf.values())) {
                List<String> genes =
                        groups.where("group", group).where("species", species).column("gene");
                assertThat(counts.where("group", group).number(species)).isEqualTo(genes.size());
                assertThat(cafe.where("Family ID", group).number(species)).isEqualTo(genes.size());
                assertThat(lists.where("HOG", group).column(species)).containsExactly(String.join(", ", genes));
            }
        }
        long core =
                counts.rows().stream().filter(row -> !row.containsValue("0")).count();
        assertThat(bench.table("m/groups/totals.tsv").where("kind", "core").number("groups"))
                .isEqualTo((double) core);
    }

    private void branchesBalance() {
        Table branches = bench.table("m/groups/branches.tsv");
        parentOf.forEach((branch, parent) -> {
            Table row = branches.where("branch", branch);
            double before =
                    parent.equals("NA") ? 0 : branches.where("branch", parent).number("genes");
            assertThat(row.number("losses")).isNotNegative();
            assertThat(before + row.number("gains") - row.number("losses")).isEqualTo(row.number("genes"));
            long genes = speciesOf.containsValue(branch)
                    ? speciesOf.values().stream().filter(branch::equals).count()
                    : groups.where("level", branch).where("ancestral", "true").column("group").stream()
                            .distinct()
                            .count();
            assertThat(row.number("genes")).isEqualTo((double) genes);
            assertThat(bench.table("m/duplications.tsv").where("branch", branch).rows())
                    .hasSize((int) row.number("duplications"));
            assertThat(bench.table("m/transfers.tsv").where("recipient", branch).rows())
                    .hasSize((int) row.number("transfers_in"));
        });
    }

    private void duplicationsPartTheGroupsOfTheirBranch() {
        List<Map<String, String>> rows = bench.table("m/duplications.tsv").rows();
        assertThat(rows).hasSizeGreaterThan(20);
        for (Map<String, String> row : rows) {
            Table level = groups.where("level", row.get("branch"));
            Set<String> first = new HashSet<>();
            Stream.of(row.get("genes_1").split(","))
                    .forEach(gene -> first.addAll(level.where("gene", gene).column("group")));
            assertThat(Stream.of(row.get("genes_2").split(","))
                            .flatMap(gene -> level.where("gene", gene).column("group").stream()))
                    .noneMatch(first::contains);
        }
    }

    /** Checks both documents against the groups and the branches, and returns the orthologs that they imply. */
    private Set<Set<String>> orthoXmlPairs() throws Exception {
        OrthoXmlFile xml = new OrthoXmlFile(bench.at("m/orthologs.orthoxml"));
        assertThat(xml.speciesOfGenes()).isEqualTo(speciesOf);
        parentOf.forEach((branch, parent) -> assertThat(xml.parents()).containsEntry(branch, parent.replace("NA", "")));
        for (Element group : xml.all("orthologGroup")) {
            assertThat(xml.genesIn(group))
                    .containsExactlyInAnyOrderElementsOf(groups.where("group", group.getAttribute("id"))
                            .where("transferred", "false")
                            .column("gene"));
        }
        assertThat(xml.genesOfAncestors())
                .isEqualTo(bench.table("m/groups/branches.tsv").rows().stream()
                        .filter(row -> parentOf.containsValue(row.get("branch")))
                        .collect(toMap(row -> row.get("branch"), row -> Integer.valueOf(row.get("genes")))));

        OrthoXmlFile strict = new OrthoXmlFile(bench.at("m/groups/strict.orthoxml"));
        assertThat(Stream.concat(strict.all("orthologGroup").stream(), strict.all("paralogGroup").stream()))
                .allMatch(group -> OrthoXmlFile.members(group).size() > 1);
        assertThat(strict.tops()).noneMatch(top -> top.getTagName().equals("geneRef"));
        assertThat(strict.orthologs()).isEqualTo(xml.orthologs());
        return xml.orthologs();
    }

    /** Pairs and groups may differ for a transferred gene, and where the samples disagree with the best tree. */
    private void pairsFollowFrom(Set<Set<String>> implied) {
        Set<String> unsure = new HashSet<>(bench.table("m/transfers.tsv").column("family"));
        groups.rows().stream()
                .filter(row -> Double.parseDouble(row.get("support")) < 0.75)
                .forEach(row -> unsure.add(row.get("family")));
        Set<String> sure = groups.rows().stream()
                .filter(row -> !unsure.contains(row.get("family")))
                .map(row -> row.get("gene"))
                .collect(toSet());
        List<Map<String, String>> rows = bench.table("m/orthologs.tsv").rows();
        Set<Set<String>> listed = rows.stream()
                .map(row -> Set.of(row.get("gene"), row.get("ortholog")))
                .collect(toSet());
        assertThat(listed.stream().filter(sure::containsAll).collect(toSet()))
                .hasSizeGreaterThan(20)
                .isEqualTo(implied.stream().filter(sure::containsAll).collect(toSet()));

        Map<String, Integer> partners = new HashMap<>();
        for (Map<String, String> row : rows) {
            partners.merge(row.get("gene") + row.get("ortholog_species"), 1, Integer::sum);
            partners.merge(row.get("ortholog") + row.get("species"), 1, Integer::sum);
        }
        for (Map<String, String> row : rows) {
            long many = Stream.of(
                            row.get("gene") + row.get("ortholog_species"), row.get("ortholog") + row.get("species"))
                    .filter(side -> partners.get(side) > 1)
                    .count();
            assertThat(row.get("relation"))
                    .isEqualTo(
                            List.of("one-to-one", "one-to-many", "many-to-many").get((int) many));
        }
    }
}
