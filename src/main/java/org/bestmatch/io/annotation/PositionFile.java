package org.bestmatch.io.annotation;

import htsjdk.tribble.gff.Gff3Feature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.order.Position;
import org.bestmatch.genome.Header;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;

/** Finds genes in a file of positions: BED, GFF3, GTF, or MCScanX's four columns. */
public final class PositionFile {
    /** What tells a transcript from its gene, or one version from another: {@code .1}, {@code .t1}, {@code -RA}. */
    private static final Pattern ENDING = Pattern.compile("(?:[._-](?:[pPtT]?\\d{1,3}|[RP][A-Z]?|cds|protein))++$");

    private static final Pattern NO_ROW = Pattern.compile("^(?:#|track\\s|browser\\s)");
    private static final int GFF_COLUMNS = 8;

    private final Map<String, Position> byName = new LinkedHashMap<>();

    private PositionFile() {}

    /** Returns the position of each of a species' genes that the file has. It must have some. */
    public static Map<String, Position> read(Source source, String species, Collection<String> genes) {
        PositionFile file = new PositionFile();
        if (isGff(source)) {
            GffLines.read(source, file::add);
        } else {
            file.readColumns(source);
        }
        Map<String, Position> found = file.find(species, genes);
        if (found.isEmpty()) {
            throw source.error(
                    file.byName.isEmpty()
                            ? "There is no position here. Give BED or GFF3 with the names of the genes."
                            : "No name here is a gene of " + species + ". The file has "
                                    + Names.quote(
                                            file.byName.keySet().iterator().next()) + ", and the species has "
                                    + Names.quote(Collections.min(genes))
                                    + ". Give the positions under the names that the sequences have.");
        }
        return found;
    }

    /** A GFF has the type of a feature where BED has its end. */
    private static boolean isGff(Source source) {
        try (LineReader lines = source.lines()) {
            while (lines.next()) {
                String[] cells = lines.text().split("\t", -1);
                if (!NO_ROW.matcher(lines.text().strip()).find()) {
                    return cells.length >= GFF_COLUMNS
                            && !isNumber(cells[2])
                            && isNumber(cells[3])
                            && isNumber(cells[4]);
                }
            }
            return false;
        }
    }

    private void add(Gff3Feature feature, Attributes attributes) {
        Position position = new Position(
                feature.getContig(),
                feature.getStart(),
                feature.getEnd(),
                feature.getStrand().encodeAsChar());
        attributes
                .identifiers()
                .filter(name -> !name.isEmpty())
                .forEach(name -> byName.merge(name, position, Position::hull));
    }

    private void readColumns(Source source) {
        try (LineReader lines = source.lines()) {
            for (boolean first = true; lines.next(); ) {
                String line = lines.text().strip();
                if (NO_ROW.matcher(line).find() || line.chars().allMatch(c -> ",;\"".indexOf(c) >= 0 || c <= ' ')) {
                    continue;
                }
                String separator =
                        line.contains("\t") ? "\t" : line.contains(";") ? ";" : line.contains(",") ? "," : " +";
                List<String> cells = Stream.of(line.split(separator, -1))
                        .map(cell -> cell.strip().replaceAll("^\"(.*)\"$", "$1"))
                        .toList();
                boolean isHeader = first && cells.size() > 3 && cells.stream().noneMatch(PositionFile::isNumber);
                if (!isHeader && !addRow(cells)) {
                    throw lines.error(
                            "This is no row of BED, which has a chromosome, a start, an end and the name of a gene. Correct it.");
                }
                first = false;
            }
        }
    }

    private boolean addRow(List<String> cells) {
        if (cells.size() < 4 || !isNumber(cells.get(2))) {
            return false;
        }
        boolean bed = isNumber(cells.get(1));
        String name = cells.get(bed ? 3 : 1);
        if (name.isEmpty() || cells.get(0).isEmpty() || !(bed || isNumber(cells.get(3)))) {
            return false;
        }
        long one = (long) Numbers.parse(cells.get(2));
        long other = (long) Numbers.parse(cells.get(bed ? 1 : 3));
        char strand =
                cells.size() > 5 && cells.get(5).matches("[+-]") ? cells.get(5).charAt(0) : '.';
        long end = Math.max(one, other);
        Position position =
                new Position(cells.get(0), Math.min(end, Math.min(one, other) + (bed ? 1 : 0)), end, strand);
        byName.merge(Names.key(name), position, (known, again) -> known.overlaps(again) ? known.hull(again) : known);
        return true;
    }

    private static boolean isNumber(String cell) {
        double value = Numbers.parse(cell.strip());
        return value >= 0 && value == Math.rint(value);
    }

    /** A name that is not in the file is tried by its parts and without its ending, as long as that fits one locus only. */
    private Map<String, Position> find(String species, Collection<String> genes) {
        Map<String, Optional<Position>> loosely = new HashMap<>();
        byName.forEach((name, position) -> Stream.of(name, withoutEnding(name))
                .forEach(key ->
                        loosely.merge(key, Optional.of(position), (known, again) -> known.filter(position::overlaps))));
        Map<String, Position> found = new HashMap<>();
        Map<String, List<String>> claims = new HashMap<>();
        String qualifier = Names.key(species) + "|";
        for (String gene : genes) {
            String name = Names.key(gene).startsWith(qualifier)
                    ? Names.key(gene).substring(qualifier.length())
                    : Names.key(gene);
            Position exact = byName.getOrDefault(Names.key(gene), byName.get(name));
            if (exact != null) {
                found.put(gene, exact);
            } else {
                Stream.concat(Stream.of(withoutEnding(name)), new Header(name, "").nameParts().stream())
                        .filter(key ->
                                loosely.getOrDefault(key, Optional.empty()).isPresent())
                        .findFirst()
                        .ifPresent(key -> claims.computeIfAbsent(key, unseen -> new ArrayList<>())
                                .add(gene));
            }
        }
        Set<Position> taken = new HashSet<>(found.values());
        claims.forEach((key, claimants) -> loosely.getOrDefault(key, Optional.empty())
                .filter(position -> claimants.size() == 1 && !taken.contains(position))
                .ifPresent(position -> found.put(claimants.get(0), position)));
        return found;
    }

    private static String withoutEnding(String name) {
        return ENDING.matcher(name).replaceFirst("");
    }
}
