package io.crmpath.input;

import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapping;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.run.ConversionException;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayInputStream;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Streaming changes no meaning: seeded selectors and columns give what the JDK's XPath finds in the whole document. */
class XPathProperties {
    private final Random random = new Random(11);
    private int elements;

    @Test
    void agreeWithTheJdk() throws Exception {
        XPath oracle = XPathFactory.newDefaultInstance().newXPath();
        int found = 0;
        for (int round = 0; round < 600; round++) {
            String xml = element(0);
            String records = pick("//", "/*/", "//" + step() + "/", "//" + step() + "//") + step();
            String column = pick(
                            "",
                            "../",
                            "../../",
                            ".//",
                            "ancestor::",
                            "preceding-sibling::",
                            "following-sibling::",
                            "following::",
                            "/*/")
                    + step() + pick("", "", "/" + step(), "/..") + "/@n";
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
            Set<String> expected = new TreeSet<>();
            NodeList selected = (NodeList) oracle.evaluate(records, document, XPathConstants.NODESET);
            for (int i = 0; i < selected.getLength(); i++) {
                NodeList values = (NodeList) oracle.evaluate(column, selected.item(i), XPathConstants.NODESET);
                for (int k = 0; k < values.getLength(); k++) {
                    expected.add(((Element) selected.item(i)).getAttribute("n") + " "
                            + values.item(k).getNodeValue());
                }
            }
            assertThat(pairs(records, column, xml))
                    .as("%s and %s in %s", records, column, xml)
                    .isEqualTo(expected);
            found += expected.isEmpty() ? 0 : 1;
        }
        assertThat(found).isGreaterThan(150);
    }

    private static Set<String> pairs(String records, String column, String xml) {
        Mapper mapper = mapping("{model: digital-resource, id: '@n', fields: [{part_of: \"" + column + "\"}]}")
                .threads(1)
                .build();
        Graph graph = Graphs.empty();
        try {
            mapper.read(input("t.xml", xml).records(records)).writeTo(StreamRDFLib.graph(graph));
        } catch (ConversionException e) {
            assertThat(e.diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .allMatch(problem -> problem.is(Code.NO_RECORDS));
        }
        return graph.stream()
                .filter(triple -> triple.getPredicate().getURI().contains("P106i"))
                .map(triple -> triple.getSubject().getLocalName() + " "
                        + triple.getObject().getLocalName())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private String element(int depth) {
        String name = pick("a", "b", "c");
        StringBuilder xml =
                new StringBuilder("<" + name + " n='n" + elements++ + "'" + pick("", " k='1'", " k='2'") + ">");
        for (int left = depth > 3 ? 0 : random.nextInt(depth == 0 ? 2 : 0, 4); left > 0; left--) {
            xml.append(pick("", "x")).append(element(depth + 1));
        }
        return xml + "</" + name + ">";
    }

    private String step() {
        return pick("a", "b", "c", "*", "*")
                + pick(
                        "",
                        "",
                        "",
                        "",
                        "[@k='1']",
                        "[not(@k)]",
                        "[b]",
                        "[1]",
                        "[last()]",
                        "[../c]",
                        "[count(*) > 1]",
                        "[contains(., 'x')]",
                        "[../@k]");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
