package org.bestmatch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bestmatch.testing.Release;
import org.bestmatch.testing.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be told of the pipeline without running it: that it keeps the releases' promises, and its own rules. */
class PipelineFilesTest {
    @ParameterizedTest
    @MethodSource("org.bestmatch.testing.Release#versions")
    void everyReleasedParameterTakesWhatItTookFromTheSameStarts(String version) throws IOException {
        Map<String, JsonNode> parameters = Schema.read().parameters();
        for (Map<String, String> old : Release.table(version, "parameters.tsv").rows()) {
            assertThat(parameters).containsKey(old.get("parameter"));
            JsonNode now = parameters.get(old.get("parameter"));
            assertThat(now.get("type").asText()).as("%s", old).isEqualTo(old.get("type"));
            if (now.has("minimum")) {
                assertThat(now.get("minimum").asDouble())
                        .as("%s", old)
                        .isLessThanOrEqualTo(Double.valueOf(old.get("minimum")));
            }
            if (now.has("maximum")) {
                assertThat(now.get("maximum").asDouble())
                        .as("%s", old)
                        .isGreaterThanOrEqualTo(Double.valueOf(old.get("maximum")));
            }
            if (now.has("enum")) {
                assertThat(Schema.words(now.get("enum")))
                        .contains(old.get("choices").split(","));
            }
            for (String selector : now.get("with").isEmpty()
                    ? new String[0]
                    : old.get("starts").split(",")) {
                assertThat(Schema.words(now.get("with")))
                        .as("%s", old)
                        .contains(parameters.get(selector).get("start").asText());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.bestmatch.testing.Release#versions")
    void everyReleasedModuleTakesTheSameInputsAndStillGivesItsOutputs(String version) throws IOException {
        for (Map<String, String> old : Release.table(version, "modules.tsv").rows()) {
            String module = Files.readString(Path.of("modules", old.get("file")));
            assertThat(module).contains("process " + old.get("process") + " {").doesNotContain("params.");
            assertThat(declarations(module, "input:", "output:")
                            .map(line -> matches("\\b(?:val|path)[( ](\\w+)", line)))
                    .as(old.get("file"))
                    .containsExactly(old.get("inputs").split("; "));
            assertThat(declarations(module, "output:", "script:")
                            .map(line -> matches("emit: (\\w+)", line) + ": " + matches("\\b(val|path)[( ]", line)))
                    .as(old.get("file"))
                    .startsWith(old.get("outputs").split("; "));
        }
    }

    /** Nextflow before 26.04 hashes the values of a map without its keys, but it does hash what a script reads of ext. */
    @Test
    void optionsReachAScriptByWayOfExt() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("modules"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String module = Files.readString(file);
                String script = module.substring(module.indexOf("script:"));
                long keys = Pattern.compile("\\boptions\\.(\\w+)")
                        .matcher(script)
                        .results()
                        .map(key -> key.group(1))
                        .distinct()
                        .count();
                if (keys > 1
                        || Pattern.compile("\\boptions\\b(?!\\.\\w+\\b(?!\\())")
                                .matcher(script)
                                .find()
                        || module.contains("flags: {")) {
                    assertThat(module)
                            .as("%s", file)
                            .containsPattern("flags: \\{.*options")
                            .contains("task.ext.flags");
                }
            }
        }
    }

    @Test
    void theMethodsChoicesAreThoseOfTheStep() throws IOException {
        Schema.read().groups().get("method").get("properties").properties().forEach(parameter -> {
            String flag = "--" + parameter.getKey().replace('_', '-');
            if (parameter.getValue().has("enum")) {
                assertThat(Step.run("best-matches", flag, "?").expect(2).err())
                        .contains("The choices are "
                                + String.join(
                                        ", ", Schema.words(parameter.getValue().get("enum"))) + ".");
            }
        });
    }

    /** After a change to the schema: {@code mvn -Dquick test -Dtest=PipelineFilesTest -Drewrite}. */
    @Test
    void theHelpIsThatOfTheSchema() throws IOException {
        Path help = Path.of("libexec/help.txt");
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(help, Schema.read().help());
        }
        assertThat(help)
                .as("made by this test with -Drewrite")
                .hasContent(Schema.read().help());
        assertThat(Files.readAllLines(help)).allMatch(line -> line.length() <= 100);
    }

    private static Stream<String> declarations(String module, String from, String to) {
        return module.substring(module.indexOf(from) + from.length(), module.indexOf(to))
                .replaceAll("(?m)^\\s*//.*", "")
                .replaceAll(",\\s*\n", ",")
                .lines()
                .filter(line -> !line.isBlank());
    }

    private static String matches(String pattern, String line) {
        return Pattern.compile(pattern)
                .matcher(line)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining(" "));
    }
}
