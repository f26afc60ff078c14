package io.crmpath.internal.extract;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.PathRules;
import io.crmpath.internal.ontology.ForeignTerms;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.internal.text.Words;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.PathEdge;
import io.crmpath.model.ReferenceModel;
import io.crmpath.ontology.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Puts other people's graphs into a model's terms. */
public final class GraphDialect {
    private GraphDialect() {}

    /** The graph itself, or a copy if it has terms in another namespace of the CRM, or under their former names. */
    public static Graph inTermsOf(ReferenceModel model, Graph graph) {
        Ontology ontology = ModelDetails.of(model).ontology();
        Set<Term> used = termsOf(model);
        Map<Node, Node> renamed = new HashMap<>();
        graph.find().forEach(triple -> {
            renamed.computeIfAbsent(triple.getPredicate(), term -> own(term, ontology, used));
            if (namesClass(triple)) {
                renamed.computeIfAbsent(triple.getObject(), term -> own(term, ontology, used));
            }
        });
        renamed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        if (renamed.isEmpty()) {
            return graph;
        }
        Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
        graph.find()
                .forEach(triple -> copy.add(
                        triple.getSubject(),
                        renamed.getOrDefault(triple.getPredicate(), triple.getPredicate()),
                        namesClass(triple)
                                ? renamed.getOrDefault(triple.getObject(), triple.getObject())
                                : triple.getObject()));
        return copy;
    }

    private static boolean namesClass(Triple triple) {
        return triple.getObject().isURI()
                && (triple.getPredicate().equals(RDF.Nodes.type)
                        || triple.getPredicate().equals(RDFS.Nodes.subClassOf));
    }

    /** A name that the model's own namespace never had is a mistake, and stays as it is. */
    private static Node own(Node term, Ontology ontology, Set<Term> used) {
        String iri = term.getURI();
        Optional<Term> exact = ontology.findByIri(iri);
        boolean isMistake = exact.isEmpty() && ontology.prefixes().containsValue(iri.replaceFirst("[^/#]*$", ""));
        return isMistake || exact.filter(used::contains).isPresent()
                ? term
                : ForeignTerms.current(iri, ontology).map(Plan::node).orElse(term);
    }

    private static Set<Term> termsOf(ReferenceModel model) {
        Set<Term> terms = new HashSet<>();
        Stream.concat(
                        Stream.of(model.table()),
                        model.collections().values().stream().map(FieldCollection::table))
                .forEach(table -> {
                    table.graph().edges().forEach(edge -> terms.add(edge.property()));
                    table.graph().nodes().forEach(node -> terms.addAll(node.classes()));
                });
        return terms;
    }

    /** The triples that give {@code E33_E41} to each node that has both its parents, and that lead to a formation, say, which links back. */
    public static Graph implied(ReferenceModel model, Graph graph) {
        GraphView view = new GraphView(graph, ModelDetails.of(model).ontology());
        Graph implied = GraphMemFactory.createDefaultGraphSameTerm();
        view.instances(view.combinedParents).forEach(node -> implied.add(node, RDF.Nodes.type, view.combined));
        for (PathEdge edge : model.graph().edges()) {
            if (edge.to() != null
                    && PathRules.occursOnce(edge.property(), edge.to().classes())) {
                Node forwards = Plan.node(edge.property());
                view.inverse(forwards)
                        .ifPresent(backwards -> graph.find(Node.ANY, backwards, Node.ANY)
                                .filterDrop(link -> link.getObject().isLiteral())
                                .forEach(link -> implied.add(link.getObject(), forwards, link.getSubject())));
            }
        }
        return implied;
    }

    /** Says that a graph has no entity of a model, and what it has instead. */
    public static UnlocatedProblem noEntities(ReferenceModel model, Graph graph) {
        PrefixMap prefixes = PrefixMapFactory.createForOutput(model.prefixes());
        List<String> seen = graph.stream(Node.ANY, RDF.Nodes.type, Node.ANY)
                .collect(Collectors.groupingBy(
                        triple -> NodeFmtLib.str(triple.getObject(), prefixes), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(10)
                .map(type -> type.getValue() + " " + type.getKey())
                .toList();
        return UnlocatedProblem.doubt(
                Code.NO_ENTITIES,
                "the graph describes no entity of the class " + model.graph().root() + "; "
                        + (seen.isEmpty() ? "it has no classes" : "it has " + Words.list(seen)),
                "check that the model fits the data; a node that is only referred to is no entity");
    }
}
