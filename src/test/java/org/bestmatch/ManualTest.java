package org.bestmatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual to itself and to the messages that it explains. */
class ManualTest {
    @Test
    void eachLinkLeadsToAPageAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        List<Path> pages = new ArrayList<>(files("docs", ".md"));
        pages.add(Path.of("README.md"));
        for (Path page : pages) {
            for (String link : found("]\\((?!https?:)([^)\\s]+)\\)", Files.readString(page))) {
                String[] parts = link.split("#", -1);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void eachQuotedWarningIsOneThatTheProgramHas() throws IOException {
        StringBuilder sources = new StringBuilder();
        for (Path file : files("src/main/java", ".java")) {
            sources.append(Files.readString(file).replaceAll("\"\\s*\\+\\s*\"", ""));
        }
        List<String> firstCells = found("(?m)^\\|([^|]+)", Files.readString(Path.of("docs/warnings.md")));
        assertThat(found("`([^`]+)`", String.join("\n", firstCells)))
                .isNotEmpty()
                .filteredOn(words -> sources.indexOf(words) < 0)
                .isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.+)", Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
