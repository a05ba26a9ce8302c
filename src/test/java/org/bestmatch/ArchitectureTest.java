package org.bestmatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The layout of the packages. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.bestmatch");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.bestmatch.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theMethodsOpenNoFileAndKnowNoFlag() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.bestmatch.io..", "..cli..", "..api", "..alignment")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file", "org.bestmatch.io..", "picocli")
                .check(CLASSES);
    }
}
