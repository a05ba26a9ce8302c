package org.bestmatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An OrthoXML document, as the programs that read one understand it. */
public final class OrthoXmlFile {
    private final Element root;
    private final Map<String, Element> genes = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();

    public OrthoXmlFile(Path file) throws Exception {
        root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        all("gene")
                .forEach(gene ->
                        assertThat(genes.put(gene.getAttribute("id"), gene)).isNull());
        all("taxon")
                .forEach(taxon ->
                        parents.put(taxon.getAttribute("name"), above(taxon, 1).getAttribute("name")));
    }

    public List<Element> all(String tag) {
        return elements(root.getElementsByTagName(tag));
    }

    public List<Element> tops() {
        return members(all("groups").get(0));
    }

    /** Returns the parent of each taxon, which is empty for the root. */
    public Map<String, String> parents() {
        return parents;
    }

    public Map<String, String> speciesOfGenes() {
        Map<String, String> species = new HashMap<>();
        genes.values()
                .forEach(gene ->
                        species.put(gene.getAttribute("protId"), above(gene, 3).getAttribute("name")));
        return species;
    }

    public static List<Element> members(Element group) {
        return elements(group.getChildNodes()).stream()
                .filter(child -> !List.of("score", "property").contains(child.getTagName()))
                .toList();
    }

    public List<String> genesIn(Element member) {
        return member.getTagName().equals("geneRef")
                ? List.of(genes.get(member.getAttribute("id")).getAttribute("protId"))
                : members(member).stream()
                        .flatMap(inner -> genesIn(inner).stream())
                        .toList();
    }

    /** Returns the pairs of genes that meet in an orthologGroup. */
    public Set<Set<String>> orthologs() {
        Set<Set<String>> pairs = new HashSet<>();
        for (Element group : all("orthologGroup")) {
            Set<String> earlier = new HashSet<>();
            for (Element member : members(group)) {
                List<String> own = genesIn(member);
                own.forEach(gene -> earlier.forEach(other -> pairs.add(Set.of(gene, other))));
                earlier.addAll(own);
            }
        }
        return pairs;
    }

    /** Counts the genes of each ancestor as pyham does, and asserts what pyham needs to load a document. */
    public Map<String, Integer> genesOfAncestors() {
        assertThat(tops()).allMatch(top -> top.getTagName().equals("orthologGroup"));
        assertThat(tops()).map(top -> top.getAttribute("id").split("_", -1)[0]).doesNotHaveDuplicates();
        Map<String, Integer> counts = new HashMap<>();
        for (Element group : all("orthologGroup")) {
            counts.merge(level(group), 1, Integer::sum);
            // Without the ancestors' names, pyham puts a group one level above its members.
            assertThat(members(group)).map(member -> parents.get(level(member))).containsOnly(level(group));
        }
        return counts;
    }

    private String level(Element member) {
        if (member.getTagName().equals("geneRef")) {
            return above(genes.get(member.getAttribute("id")), 3).getAttribute("name");
        }
        if (member.getTagName().equals("orthologGroup")) {
            return elements(member.getElementsByTagName("property")).get(0).getAttribute("value");
        }
        // pyham merges nested duplications, and places one by the levels of its copies.
        List<Element> copies = elements(member.getChildNodes());
        assertThat(copies).map(Element::getTagName).isSubsetOf("geneRef", "orthologGroup");
        assertThat(copies).map(this::level).containsOnly(level(copies.get(0)));
        return level(copies.get(0));
    }

    private static Element above(Element element, int steps) {
        return steps == 0 ? element : above((Element) element.getParentNode(), steps - 1);
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }
}
