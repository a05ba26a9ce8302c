package org.bestmatch.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @ParameterizedTest
    @CsvSource({
        "MKWVTFISLLHHCCYYRGVFRRDAHK, MKWVTFISLL------RGVFRRDAHK",
        "MKWVTFISLL------RGVFRRDAHK, MKWVTFISLLHHCCYYRGVFRRDAHK",
        "MKWVTFISLLRGVFRRDAHK, -----FISLLRGVF------",
        "-----FISLLRGVF------, MKWVTFISLLRGVFRRDAHK",
        "MKWVTFISLLRGVF------, -----FISLLRGVFRRDAHK",
        "MKWVTFISLLRGVFRRDAHK, MRWXXXXSMLKGIFRKDSHR",
        "MKW, --W"
    })
    void findsGapsInEitherProteinAndAtEitherEnd(String hostRow, String row) {
        String host = hostRow.replace("-", "");
        String protein = row.replace("-", "");
        Profile profile = new Profile(List.of(host));

        profile.add(protein, host);

        assertThat(List.of(profile.rowOf(host), profile.rowOf(protein))).containsExactly(hostRow, row);
    }

    @Test
    void anInsertionThatTwoShareIsAlignedBetweenAnchors() {
        RandomProteins random = new RandomProteins();
        String head = random.protein(150);
        String tail = random.protein(150);
        String first = head + "WCWHWCWYWCWH" + tail;
        String second = random.mutated(head) + "WCWHWCWYWCWH" + random.mutated(tail);
        Profile profile = new Profile(List.of("-" + head + tail));

        profile.add(first, head + tail);
        profile.add(second, head + tail);

        assertThat(profile.rowOf(head + tail)).isEqualTo(head + "-".repeat(12) + tail);
        assertThat(profile.rowOf(second)).isEqualTo(second);
    }
}
