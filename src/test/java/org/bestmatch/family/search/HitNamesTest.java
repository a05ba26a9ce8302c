package org.bestmatch.family.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bestmatch.family.search.HitNames.UNKNOWN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HitNamesTest {
    private final HitNames names = new HitNames(new Genes(Map.of(
            "E_coli", List.of("g1.t1", "gi|84|gb|AAC7.2|", "sp|P69905|HBA_HUMAN"),
            "E_coli_K12", List.of("g1.t1", "plain", "sp|P1|X"))));

    @ParameterizedTest
    @CsvSource({
        "sp|P69905|HBA_HUMAN, 2",
        "P69905, 2",
        "HBA_HUMAN, 2",
        "gb|AAC7.2|, 1",
        "AAC7.2, 1",
        "E_coli_K12|g1.t1, 3",
        "E_coli_K12|plain, 4",
        "E_coli|plain, -1",
        "sp, -1",
        "AAC7, 1",
        "lcl|plain, 4",
        "ref|plain|, 4",
        "gi|5|emb|plain|LOCUS, 4",
        "gnl|mine|plain, 4",
        "pir||plain, 4",
        "lcl|sp|P1|X, 5",
        "lcl|g9, -1",
        "sp|Q0|X, -1"
    })
    void findsNamesAsSearchProgramsWriteThem(String name, int gene) {
        assertThat(names.find(name, UNKNOWN)).isEqualTo(gene);
    }

    @Test
    void aSharedNameNeedsItsSpecies() {
        int[] species = names.speciesInFileName("E_coli_K12_vs_E_coli.tsv.gz");
        assertThat(names.find("g1.t1", species[0])).isEqualTo(3);
        assertThat(names.find("g1.t1", species[1])).isEqualTo(0);
        assertThatThrownBy(() -> names.find("g1.t1", names.speciesInFileName("E_coli.tsv")[0]))
                .hasMessageContaining("SPECIES|g1.t1");
    }
}
