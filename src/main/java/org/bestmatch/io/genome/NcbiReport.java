package org.bestmatch.io.genome;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/** The report of an NCBI Datasets package, which has a line of JSON for each assembly. */
final class NcbiReport {
    static final String FILE = "assembly_data_report.jsonl";
    static final String ADVICE =
            "A package from NCBI needs '--include protein,gff3', and 'datasets rehydrate' if it is dehydrated.";

    private NcbiReport() {}

    /** Returns the organism of each accession, in letters that need no quotes in Newick. */
    static Map<String, String> organisms(Source source) {
        Map<String, String> organisms = new HashMap<>();
        ObjectMapper json = new ObjectMapper();
        try (LineReader lines = source.lines()) {
            while (lines.next()) {
                try {
                    JsonNode assembly = json.readTree(lines.text());
                    String organism = text(
                                    assembly, "/organism/organismName", "/organism/organism_name", "/organismName")
                            .replaceAll("[^\\p{L}\\p{N}.-]+", " ")
                            .strip();
                    if (!organism.isEmpty()) {
                        organisms.put(
                                text(assembly, "/accession", "/assemblyInfo/assemblyAccession"),
                                organism.replace(' ', '_'));
                    }
                } catch (JsonProcessingException e) {
                    throw lines.error("This is not JSON. Download the package again.");
                }
            }
        }
        return organisms;
    }

    /** Takes the places of one field in the versions of the report. */
    private static String text(JsonNode assembly, String... pointers) {
        return Stream.of(pointers)
                .map(pointer -> assembly.at(pointer).asText(""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
