package org.bestmatch.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.testing.Release;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program compiled against a released API still links. */
class ReleasedApiTest {
    @ParameterizedTest
    @MethodSource("org.bestmatch.testing.Release#versions")
    void everyTypeConstructorAndMethodIsStillThere(String version) throws IOException {
        Stream<String> offered = Stream.of(
                        MatchFinder.class,
                        FamilyMatches.class,
                        FamilyHistory.class,
                        EventRates.class,
                        InputException.class)
                .flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getClasses())))
                .flatMap(ReleasedApiTest::signatures);

        assertThat(offered).containsAll(Files.readAllLines(Release.file(version, "api.txt")));
    }

    private static Stream<String> signatures(Class<?> type) {
        Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
        return Stream.concat(
                Stream.of(type.toGenericString() + " extends " + parent.getName()),
                Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
                        .map(Executable::toGenericString));
    }
}
