package org.bestmatch.family.search;

import java.util.Comparator;

/** A local alignment of two genes, with its bit score. The spans are held as numbers, since hits come by the million. */
public record Hit(int query, int subject, float score, int queryFrom, int queryTo, int subjectFrom, int subjectTo) {
    /** A total order, so that nothing depends on the order in which hits were read. */
    public static final Comparator<Hit> BEST_FIRST = Comparator.<Hit>comparingDouble(hit -> -hit.score)
            .thenComparingInt(Hit::query)
            .thenComparingInt(Hit::subject)
            .thenComparingInt(Hit::queryFrom)
            .thenComparingInt(Hit::queryTo)
            .thenComparingInt(Hit::subjectFrom)
            .thenComparingInt(Hit::subjectTo);

    public Hit(int query, int subject, float score, Span onQuery, Span onSubject) {
        this(query, subject, score, onQuery.from(), onQuery.to(), onSubject.from(), onSubject.to());
    }

    public Hit(int query, int subject, float score) {
        this(query, subject, score, Span.UNKNOWN, Span.UNKNOWN);
    }

    public Span onQuery() {
        return new Span(queryFrom, queryTo);
    }

    public Span onSubject() {
        return new Span(subjectFrom, subjectTo);
    }

    /** Returns the same hit with one of its two genes as the query. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping the two is the point.
    public Hit seenFrom(int gene) {
        return gene == query ? this : new Hit(subject, query, score, subjectFrom, subjectTo, queryFrom, queryTo);
    }

    /** Returns the same hit between genes that have other numbers. */
    public Hit between(int newQuery, int newSubject) {
        return new Hit(newQuery, newSubject, score, queryFrom, queryTo, subjectFrom, subjectTo);
    }

    /** Returns the position in the query that faces one in the subject, if gaps are spread evenly. */
    public int inQuery(int inSubject) {
        return queryFrom
                + (int) ((long) (inSubject - subjectFrom)
                        * onQuery().length()
                        / onSubject().length());
    }
}
