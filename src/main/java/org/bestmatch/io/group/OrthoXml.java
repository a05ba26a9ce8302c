package org.bestmatch.io.group;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bestmatch.common.Names;
import org.bestmatch.common.Numbers;
import org.bestmatch.data.family.SpeciesBranches;
import org.bestmatch.data.tree.Tree;
import org.bestmatch.io.output.Output;
import org.bestmatch.orthology.group.GeneRoster;
import org.bestmatch.orthology.group.NamedGene;
import org.bestmatch.orthology.group.Orthogroup;
import org.bestmatch.orthology.group.ReconciledFamily;

/**
 * The hierarchical groups in OrthoXML 0.5. A reader takes every level of the tree between an element and the one around
 * it for an ancestor that had the gene. So only ancestral groups are written, and a new family or a transferred lineage
 * begins at the top.
 */
final class OrthoXml {
    private static final double SUPPORT_SCALE = 1000;

    private final XmlLines xml;
    private final Form form;
    private final GeneRoster roster;
    private final boolean hasTaxonomy;

    /** The schema wants two members in every group, and no one document can both obey it and tell where each gene began. */
    enum Form {
        /** With the groups of one member, by which pyham tells the ancestors that had a gene. */
        WHOLE("orthologs.orthoxml"),
        /** With the one member in place of such a group. */
        STRICT("groups/strict.orthoxml");

        private final String file;

        Form(String file) {
            this.file = file;
        }
    }

    /** Writes all that comes before the groups. The taxonomy is left out where families have different ones. */
    OrthoXml(Output out, Form form, String version, GeneRoster roster, Optional<SpeciesBranches> taxonomy) {
        this.xml = new XmlLines(out.file(form.file));
        this.form = form;
        this.roster = roster;
        this.hasTaxonomy = taxonomy.isPresent();
        xml.open("orthoXML")
                .namespace("http://orthoXML.org/2011/")
                .with("version", "0.5")
                .with("origin", "bestmatch")
                .with("originVersion", version);
        for (String species : roster.species()) {
            // Readers match this name to the Newick tree, where it has underscores for spaces.
            xml.open("species").with("name", Names.key(species));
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
        Tree tree = species.tree();
        xml.open("taxonomy");
        for (int v = 0; v < tree.size(); v++) {
            (tree.isLeaf(v) ? xml.empty("taxon") : xml.open("taxon"))
                    .with("id", taxonId(v))
                    .with("name", species.name(v));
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
    void add(ReconciledFamily family, List<Orthogroup> groups) {
        new Nesting(family.species(), groups).write();
    }

    /** Ends the document. */
    void finish() {
        xml.close().close().finish();
    }

    /** One family's ancestral groups, each with what descends from it without a transfer. */
    private final class Nesting {
        private final SpeciesBranches species;
        private final List<Orthogroup> tops = new ArrayList<>();
        private final Map<String, List<Orthogroup>> subgroups = new HashMap<>();

        Nesting(SpeciesBranches species, List<Orthogroup> groups) {
            this.species = species;
            Map<String, Set<NamedGene>> heirs = new HashMap<>();
            for (Orthogroup group : groups) {
                if (group.ancestral() && !species.tree().isLeaf(group.level())) {
                    List<NamedGene> own = heirs(group);
                    heirs.put(group.name(), new HashSet<>(own));
                    group.parent()
                            .map(Orthogroup::name)
                            .filter(parent ->
                                    heirs.getOrDefault(parent, Set.of()).contains(own.get(0)))
                            .map(parent -> subgroups.computeIfAbsent(parent, name -> new ArrayList<>()))
                            .orElse(tops)
                            .add(group);
                }
            }
        }

        private static List<NamedGene> heirs(Orthogroup group) {
            return group.members().stream()
                    .filter(member -> !member.transferred())
                    .map(Orthogroup.Member::inGenome)
                    .toList();
        }

        void write() {
            tops.stream()
                    .filter(top -> form == Form.WHOLE || heirs(top).size() > 1)
                    .forEach(this::write);
        }

        private void write(Orthogroup group) {
            Collection<List<Runnable>> parts = parts(group);
            boolean shown = parts.size() > 1 || form == Form.WHOLE;
            if (shown) {
                open(group);
            }
            parts.forEach(this::writeCopies);
            if (shown) {
                xml.close();
            }
        }

        /** Returns what writes each subgroup or gene, by the child of the group's level that it is in. */
        private Collection<List<Runnable>> parts(Orthogroup group) {
            SortedMap<Integer, List<Runnable>> byChild = new TreeMap<>();
            for (Orthogroup part : subgroups.getOrDefault(group.name(), List.of())) {
                byChild.computeIfAbsent(part.level(), child -> new ArrayList<>())
                        .add(() -> write(part));
            }
            for (NamedGene gene : heirs(group)) {
                int leaf = species.indexOf(gene.species());
                if (species.tree().parent(leaf) == group.level()) {
                    byChild.computeIfAbsent(leaf, child -> new ArrayList<>())
                            .add(() -> xml.empty("geneRef").with("id", Integer.toString(roster.numberOf(gene))));
                }
            }
            return byChild.values();
        }

        /** A paralogGroup gets no score or property, as pyham would take them for those of the group around it. */
        private void writeCopies(List<Runnable> copies) {
            if (copies.size() == 1) {
                copies.get(0).run();
            } else {
                xml.open("paralogGroup");
                copies.forEach(Runnable::run);
                xml.close();
            }
        }

        private void open(Orthogroup group) {
            // pyham cuts an ID at its first underscore, and keeps one of the groups that are then named alike.
            xml.open("orthologGroup").with("id", group.name().replace("_", "%5F"));
            if (hasTaxonomy) {
                xml.with("taxonId", taxonId(group.level()));
            }
            if (!Double.isNaN(group.support())) {
                String support = Numbers.text(Math.rint(group.support() * SUPPORT_SCALE) / SUPPORT_SCALE);
                xml.empty("score").with("id", "support").with("value", support);
            }
            xml.empty("property").with("name", "TaxRange").with("value", species.name(group.level()));
        }
    }
}
