package org.bestmatch.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.bestmatch.common.InputException;
import org.bestmatch.data.order.Position;
import org.bestmatch.io.annotation.PositionFile;
import org.bestmatch.io.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositionFileTest {
    private static final List<String> GENES = List.of("g1.t1", "g2.t1", "ant|g3.t1");

    /** A slash ends a line, and a comma stands for a tab. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "c1,9,20,g1.t1/c1,29,40,g2.t1/c2,0,5,g3.t1",
                "track name=x/#comment/c1,9,20,g1,0,+/c1,29,40,g2,0,-/c2,0,5,g3,0,.",
                "chrom,start,end,name/c1 9 20 g1.t2/c1 29 40 g2.t2/c2 0 5 g3.t2",
                "c1,g1.t1,10,20/c1,g2.t1,30,40/c2,g3.t1,1,5",
                "##gff-version 3/c1,.,gene,10,20,.,+,.,ID=g1/c1,.,gene,30,40,.,-,.,ID=gene:g2/c2,.,gene,1,5,.,+,.,ID=x;Name=g3",
                "c1,.,CDS,10,12,.,+,0,transcript_id \"g1.t1\";/c1,.,CDS,18,20,.,+,0,transcript_id \"g1.t1\";"
                        + "/c1,.,CDS,30,40,.,+,0,transcript_id \"g2.t1\";/c2,.,CDS,1,5,.,+,0,transcript_id \"g3.t1\";"
            })
    void everyFormGivesTheSamePlaces(String text) {
        Map<String, Position> found = read(text);

        assertThat(GENES.stream().map(found::get))
                .extracting(Position::sequence, Position::start, Position::end)
                .containsExactly(tuple("c1", 10L, 20L), tuple("c1", 30L, 40L), tuple("c2", 1L, 5L));
    }

    @Test
    void aShortenedNameThatFitsTwoLociPlacesNeither() {
        assertThat(read("c1,9,20,g1.t2/c1,90,99,g1.t3/c1,29,40,g2.t1")).containsOnlyKeys("g2.t1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c1,9,20,x1 | No name here is a gene of ant. The file has 'x1'",
                "c1,9,20,g1.t1/c1,29,40 | line 2: This is no row of BED",
                "c1,9,20,g1.t1/c1,29,end,g2.t1 | line 2: This is no row of BED",
                "#nothing | There is no position here"
            })
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("ant.bed", message);
    }

    private static Map<String, Position> read(String text) {
        return PositionFile.read(Source.of("ant.bed", text.replace('/', '\n').replace(',', '\t')), "ant", GENES);
    }
}
