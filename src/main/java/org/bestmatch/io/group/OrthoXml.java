package org.bestmatch.io.group;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.orthology.group.GeneRoster;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;

/**
 * The hierarchical groups in OrthoXML 0.5. Its schema wants two members in every group. So a group that does not divide
 * at its own level lends its name to the element of the first level below at which it does.
 */
public final class OrthoXml {
    public static final String FILE = "orthologs.orthoxml";

    private static final double SUPPORT_SCALE = 1000;

    private final XmlLines xml;
    private final GeneRoster roster;
    private final boolean hasTaxonomy;

    /** Writes all that comes before the groups. The taxonomy is left out where families have different ones. */
    public OrthoXml(OutputStream out, String version, GeneRoster roster, Optional<SpeciesBranches> taxonomy) {
        this.xml = new XmlLines(out);
        this.roster = roster;
        this.hasTaxonomy = taxonomy.isPresent();
        xml.open("orthoXML")
                .namespace("http://orthoXML.org/2011/")
                .with("version", "0.5")
                .with("origin", "bestmatch")
                .with("originVersion", version);
        for (String species : roster.species()) {
            xml.open("species").with("name", species);
            taxonomy.map(tree -> tree.indexOf(species))
                    .filter(leaf -> leaf >= 0)
                    .ifPresent(leaf -> xml.with("taxonId", taxonId(leaf)));
            xml.open("database").with("name", "input").with("version", "NA").open("genes");
            roster.genesOf(species)
                    .forEach((name, id) ->
                            xml.empty("gene").with("id", id.toString()).with("protId", name));
            xml.close().close().close();
        }
        taxonomy.ifPresent(this::writeTaxonomy);
        xml.open("scores")
                .empty("scoreDef")
                .with("id", "support")
                .with("desc", "The share of the sampled histories that have this group")
                .close();
        xml.open("groups");
    }

    private void writeTaxonomy(SpeciesBranches species) {
        Map<Integer, String> spellings = new HashMap<>();
        roster.species().forEach(name -> spellings.put(species.indexOf(name), name));
        Tree tree = species.tree();
        xml.open("taxonomy");
        for (int v = 0; v < tree.size(); v++) {
            (tree.isLeaf(v) ? xml.empty("taxon") : xml.open("taxon"))
                    .with("id", taxonId(v))
                    .with("name", spellings.getOrDefault(v, species.name(v)));
            for (int u = tree.parent(v); u != Tree.NONE && tree.end(u) == v + 1; u = tree.parent(u)) {
                xml.close();
            }
        }
        xml.close();
    }

    private static String taxonId(int branch) {
        return Integer.toString(branch + 1);
    }

    /** Adds a family, given its {@link ReconciledFamily#groups}. */
    public void add(ReconciledFamily family, List<Orthogroup> groups) {
        Nesting nesting = new Nesting(family.species(), groups);
        groups.stream()
                .filter(group -> group.isAtRoot() && group.members().size() > 1)
                .forEach(group -> nesting.write(group, group));
    }

    /** Ends the document. */
    public void finish() {
        xml.close().close().finish();
    }

    /** One family's groups, each with what it holds. */
    private final class Nesting {
        private final SpeciesBranches species;
        private final Map<String, List<Orthogroup>> subgroups = new HashMap<>();

        Nesting(SpeciesBranches species, List<Orthogroup> groups) {
            this.species = species;
            for (Orthogroup group : groups) {
                group.parent()
                        .ifPresent(parent -> subgroups
                                .computeIfAbsent(parent.name(), name -> new ArrayList<>())
                                .add(group));
            }
        }

        /** Writes a group, under the name of the outermost one that has the same genes. */
        void write(Orthogroup group, Orthogroup named) {
            List<Orthogroup> inner = subgroups.getOrDefault(group.name(), List.of());
            if (inner.size() == 1
                    && inner.get(0).members().size() == group.members().size()) {
                write(inner.get(0), named);
                return;
            }
            SortedMap<Integer, List<Runnable>> byChild = parts(group, inner);
            if (group.members().size() == 1) {
                byChild.values().forEach(parts -> parts.forEach(Runnable::run));
            } else if (byChild.size() == 1) {
                open("paralogGroup", named, byChild.firstKey());
                byChild.values().forEach(parts -> parts.forEach(Runnable::run));
                xml.close();
            } else {
                open("orthologGroup", named, group.level());
                byChild.values().forEach(this::writeCopies);
                xml.close();
            }
        }

        /** Returns what writes each subgroup or gene, by the child of the group's level that it is in. */
        private SortedMap<Integer, List<Runnable>> parts(Orthogroup group, List<Orthogroup> inner) {
            SortedMap<Integer, List<Runnable>> byChild = new TreeMap<>();
            for (Orthogroup part : inner) {
                byChild.computeIfAbsent(part.level(), child -> new ArrayList<>())
                        .add(() -> write(part, part));
            }
            for (NamedGene gene : group.genes()) {
                int leaf = species.indexOf(gene.species());
                if (species.tree().parent(leaf) == group.level()) {
                    byChild.computeIfAbsent(leaf, child -> new ArrayList<>())
                            .add(() -> xml.empty("geneRef").with("id", Integer.toString(roster.numberOf(gene))));
                }
            }
            return byChild;
        }

        private void writeCopies(List<Runnable> copies) {
            if (copies.size() == 1) {
                copies.get(0).run();
            } else {
                xml.open("paralogGroup");
                copies.forEach(Runnable::run);
                xml.close();
            }
        }

        private void open(String element, Orthogroup named, int level) {
            xml.open(element).with("id", named.name());
            if (hasTaxonomy) {
                xml.with("taxonId", taxonId(level));
            }
            if (!Double.isNaN(named.support())) {
                String support = Numbers.text(Math.rint(named.support() * SUPPORT_SCALE) / SUPPORT_SCALE);
                xml.empty("score").with("id", "support").with("value", support);
            }
            xml.empty("property").with("name", "TaxRange").with("value", species.name(level));
        }
    }
}
