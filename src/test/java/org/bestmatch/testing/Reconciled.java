package org.bestmatch.testing;

import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.io.result.Nhx;
import org.bestmatch.orthology.group.ReconciledFamily;

/**
 * Histories written by hand. An inner node is {@code S@N1}, {@code D@N1} or {@code T@donor>recipient}, with
 * {@code =0.9} after it for a support. A gene's species is the first letter of its name.
 */
public final class Reconciled {
    private Reconciled() {}

    public static String nhx(String origin, String shorthand) {
        String text = shorthand
                .replaceAll("(^|[(,])([a-z])(\\w*)", "$1$2$3:0.1[&&NHX:S=$2]")
                .replaceAll("(@[\\w>]+)=([\\d.]+)", "$1:support=$2:branch_support=$2")
                .replaceAll("\\)S@([\\w:=.]+)", "):0.1[&&NHX:event=speciation:S=$1]")
                .replaceAll("\\)D@([\\w:=.]+)", "):0.1[&&NHX:event=duplication:S=$1]")
                .replaceAll("\\)T@(\\w+)>([\\w:=.]+)", "):0.1[&&NHX:event=transfer:S=$1:recipient=$2]");
        return text.substring(0, text.length() - 1) + ":origin=" + origin + "];";
    }

    public static ReconciledFamily family(String species, String origin, String shorthand) {
        return Nhx.parse("f", nhx(origin, shorthand), SpeciesBranches.of(Families.tree(species)));
    }
}
