package org.bestmatch.io.proteome;

import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Log;
import org.bestmatch.common.Names;
import org.bestmatch.family.search.Genes;
import org.bestmatch.family.search.Hit;
import org.bestmatch.family.search.Span;
import org.bestmatch.io.source.LineReader;
import org.bestmatch.io.source.Source;
import org.bestmatch.io.table.Cells;
import org.bestmatch.io.table.TableRows;

/**
 * The tabular output of BLAST, DIAMOND and MMseqs2. Without a header it has the 12 standard columns, perhaps with more
 * after them, or else query, subject and bit score. A header, or BLAST's {@code # Fields:} line, may give any order. Our
 * own tables have safe names, the bit score, the start and end in the query and in the subject, and perhaps the E-value.
 */
public final class HitTables {
    /** BLAST reports hits up to an E-value of 10, most of which are chance. */
    private static final double MAX_E_VALUE = 1e-3;
    /** Up to here a hit is doubtful. It counts only where it fills a gap in a family. */
    private static final double MAX_DOUBTFUL_E_VALUE = 1;
    /** A hit of this many bits is significant in any database, so a row that says otherwise has other columns. */
    private static final double SURELY_SIGNIFICANT = 100;

    private static final String FIELDS = "# Fields:";
    private static final List<String> QUERY =
            List.of("qseqid", "qaccver", "qacc", "query", "query id", "query acc.ver", "query acc.", "query seq - id");
    private static final List<String> SUBJECT = List.of(
            "sseqid", "saccver", "sacc", "target", "subject id", "subject acc.ver", "subject acc.", "subject seq - id");
    private static final List<String> SCORE = List.of("bitscore", "bits", "bit score");
    private static final List<String> E_VALUE = List.of("evalue", "expected value", "expect value");
    private static final List<List<String>> POSITIONS = List.of(
            List.of("qstart", "q. start", "start of alignment in query"),
            List.of("qend", "q. end", "end of alignment in query"),
            List.of("sstart", "tstart", "s. start", "start of alignment in subject"),
            List.of("send", "tend", "s. end", "end of alignment in subject"));

    /** Takes the hits of a table. */
    public interface Hits {
        /** The alignment's genes have no numbers yet. */
        void add(String query, String subject, Hit alignment, boolean doubtful);
    }

    /** Where the columns are. One that the table lacks is at -1. */
    private record Layout(int query, int subject, int score, int eValue, List<Integer> positions) {
        static final Layout STANDARD = new Layout(0, 1, 11, 10, List.of(6, 7, 8, 9));
        static final Layout SHORT = new Layout(0, 1, 2, -1, List.of(-1, -1, -1, -1));
        static final Layout OWN = new Layout(0, 1, 2, 7, List.of(3, 4, 5, 6));

        static Layout named(List<String> header) {
            List<String> names = header.stream()
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .toList();
            Layout layout = new Layout(
                    find(names, QUERY),
                    find(names, SUBJECT),
                    find(names, SCORE),
                    find(names, E_VALUE),
                    POSITIONS.stream().map(spellings -> find(names, spellings)).toList());
            if (layout.query < 0 || layout.subject < 0 || layout.score < 0) {
                throw new InputException(
                        "The header lacks the query, the subject or the bit score. Search with those.");
            }
            return layout;
        }

        static Layout ofWidth(int columns, boolean own) {
            if (own && (columns == OWN.eValue || columns == OWN.eValue + 1)) {
                return OWN;
            }
            if (columns != 3 && columns <= STANDARD.score) {
                throw new InputException("A hit needs the 12 tab-separated columns of BLAST's -outfmt 6, or query,"
                        + " subject and bit score, but this line has " + columns + ". Add a header that names them.");
            }
            return columns == 3 ? SHORT : STANDARD;
        }

        private static int find(List<String> names, List<String> spellings) {
            return spellings.stream()
                    .mapToInt(names::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    private final Hits hits;
    private long kept;
    private long insignificant;
    /** Rows whose E-value is no number that a search would report. */
    private long implausible;

    private HitTables(Hits hits) {
        this.hits = hits;
    }

    /** Passes on the significant hits and the doubtful ones. An input error from {@code hits} gets the file and the line. */
    public static void read(Source source, Hits hits) {
        new HitTables(hits).parse(source, false);
    }

    /** Reads hits between the safe names of so many genes. */
    public static void readOwn(Source source, int genes, Consumer<Hit> significant, Consumer<Hit> doubtful) {
        new HitTables((query, subject, alignment, isDoubtful) -> (isDoubtful ? doubtful : significant)
                        .accept(alignment.between(Genes.ofSafeName(query, genes), Genes.ofSafeName(subject, genes))))
                .parse(source, true);
    }

    /** The same, for the significant hits alone. */
    public static void readOwn(Source source, int genes, Consumer<Hit> action) {
        readOwn(source, genes, action, doubtful -> {});
    }

    /** Returns a writer of hits that {@link #readOwn} reads as doubtful: they get the highest E-value that it keeps. */
    public static Consumer<Hit> doubtfulWriter(OutputStream out) {
        return hit -> row(hit).addExactly(MAX_DOUBTFUL_E_VALUE).end().drainTo(out);
    }

    /** Returns a writer of what {@link #readOwn} reads. */
    public static Consumer<Hit> writer(OutputStream out) {
        return hit -> row(hit).end().drainTo(out);
    }

    private static TableRows row(Hit hit) {
        return addAlignment(new TableRows().add(Genes.safeName(hit.query())).add(Genes.safeName(hit.subject())), hit);
    }

    static TableRows addAlignment(TableRows row, Hit hit) {
        return row.add(hit.score(), 1)
                .add(hit.queryFrom())
                .add(hit.queryTo())
                .add(hit.subjectFrom())
                .add(hit.subjectTo());
    }

    /** Returns the span in two columns, if they hold one. */
    static Span span(Cells cells, int from, int to) {
        return from >= 0 && to >= 0 && cells.number(from) >= 1 && cells.number(to) >= cells.number(from)
                ? new Span((int) cells.number(from), (int) cells.number(to))
                : Span.UNKNOWN;
    }

    private void parse(Source source, boolean own) {
        Layout layout = null;
        try (LineReader lines = source.lines()) {
            Cells cells = new Cells(lines);
            while (lines.next()) {
                // BLAST's -outfmt 10 has commas.
                int columns = cells.split((byte) '\t') > 1 ? cells.count() : cells.split((byte) ',');
                try {
                    if (lines.buffer[lines.start] == '#') {
                        if (lines.text().startsWith(FIELDS)) {
                            layout = Layout.named(List.of(
                                    lines.text().substring(FIELDS.length()).split(",")));
                        }
                    } else if (layout == null && !Collections.disjoint(cells.texts(), SCORE)) {
                        layout = Layout.named(cells.texts());
                    } else {
                        layout = layout == null ? Layout.ofWidth(columns, own) : layout;
                        add(cells, layout);
                    }
                } catch (InputException e) {
                    throw lines.error(String.valueOf(e.getMessage()));
                }
            }
        }
        if (layout != null && implausible > kept) {
            throw source.error(
                    "An E-value above " + MAX_E_VALUE + " in column " + (layout.eValue() + 1) + " would drop "
                            + Log.grouped(insignificant) + " of " + Log.count(kept + insignificant, "hit", "hits")
                            + ". Check the columns, or add a header that names them.");
        }
    }

    private void add(Cells cells, Layout layout) {
        double score = cells.number(layout.score());
        double eValue = layout.eValue() < 0 ? 0 : cells.number(layout.eValue());
        boolean doubtful = eValue > MAX_E_VALUE;
        kept += doubtful ? 0 : 1;
        if (doubtful) {
            insignificant++;
            // Lengths, counts and percentages are above 10, where BLAST stops by default.
            implausible += eValue > 10 || score >= SURELY_SIGNIFICANT ? 1 : 0;
            if (eValue > MAX_DOUBTFUL_E_VALUE || !(score >= 1)) {
                return;
            }
        }
        if (!(score >= 1 && score <= Float.MAX_VALUE)) {
            throw new InputException("Column " + (layout.score() + 1) + " should hold a bit score, not "
                    + Names.quote(cells.text(layout.score())) + ". Check the columns, and that the file is whole.");
        }
        List<Integer> at = layout.positions();
        Span onQuery = span(cells, at.get(0), at.get(1));
        Span onSubject = span(cells, at.get(2), at.get(3));
        hits.add(
                cells.text(layout.query()),
                cells.text(layout.subject()),
                onQuery.length() > 0 && onSubject.length() > 0
                        ? new Hit(-1, -1, (float) score, onQuery, onSubject)
                        : new Hit(-1, -1, (float) score),
                doubtful);
    }
}
