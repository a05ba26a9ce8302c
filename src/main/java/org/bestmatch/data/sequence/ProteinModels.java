package org.bestmatch.data.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The published amino-acid models, each loaded once. A resource has a row for each residue: its letter, its frequency,
 * and its exchangeability with each residue above it.
 */
final class ProteinModels {
    private static final Map<String, SubstitutionModel> LOADED = new ConcurrentHashMap<>();

    private ProteinModels() {}

    static SubstitutionModel named(String name) {
        return LOADED.computeIfAbsent(name, ProteinModels::load);
    }

    private static SubstitutionModel load(String name) {
        int size = Alphabet.PROTEIN.size();
        double[][] exchangeabilities = new double[size][size];
        double[] frequencies = new double[size];
        for (String line : text(name + ".tsv").split("\n", -1)) {
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] fields = line.split("\t", -1);
            int a = Alphabet.PROTEIN.state((byte) line.charAt(0));
            frequencies[a] = Double.parseDouble(fields[1]);
            for (int b = 0; b < a; b++) {
                exchangeabilities[a][b] = Double.parseDouble(fields[b + 2]);
                exchangeabilities[b][a] = exchangeabilities[a][b];
            }
        }
        return new SubstitutionModel(Alphabet.PROTEIN, exchangeabilities, frequencies);
    }

    private static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(ProteinModels.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
