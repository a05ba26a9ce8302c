package org.bestmatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bestmatch.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    record Named(String name) {}

    @Test
    void usersTextStaysTextAndNothingElseLoads(@TempDir Path folder) throws IOException {
        Named named = new Named("</script><!--<script>document.title='run'</script> {{name}} & \"é\"");
        Path file = Files.writeString(folder.resolve("page.html"), Page.render("sample", named.name(), named, named));
        try (Browser browser = Browser.open(file)) {
            assertThat(browser.script("return document.title")).isEqualTo(named.name());
            assertThat(browser.find("h1").getText()).isEqualTo(named.name());
            assertThat(browser.find("#from-data").getText()).isEqualTo(named.name());
            assertThat(browser.find(".chart svg").getText()).contains(named.name());
            assertThat(browser.errors()).isEmpty();

            browser.script("return fetch('page.html').catch(() => 0)");
            assertThat(browser.errors()).anyMatch(error -> error.contains("Content Security Policy"));
        }
    }
}
