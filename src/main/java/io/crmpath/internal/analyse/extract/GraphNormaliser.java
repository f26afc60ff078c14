package io.crmpath.internal.analyse.extract;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.analyse.graph.TripleInput;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.ontology.ForeignTerms;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.ReferenceModel;
import io.crmpath.ontology.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Normalises the classes and properties of third-party graphs to those that a model uses. */
public final class GraphNormaliser {
    private GraphNormaliser() {}

    /**
     * Stores a graph, replacing terms from alternative CRM namespaces, and former names of terms, with the model's
     * terms.
     */
    public static StoredGraph normalisedFor(ReferenceModel model, TripleInput source) {
        Ontology ontology = ModelDetails.of(model).ontology();
        Set<Term> used = termsOf(model);
        Map<Node, Node> names = new HashMap<>();
        Function<Node, Node> rename = term -> normalise(term, ontology, used);
        try {
            return new StoredGraph(sink -> source.triples()
                    .accept(triple -> sink.accept(Triple.create(
                            triple.getSubject(),
                            names.computeIfAbsent(triple.getPredicate(), rename),
                            namesClass(triple)
                                    ? names.computeIfAbsent(triple.getObject(), rename)
                                    : triple.getObject()))));
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(Position.of("graph"));
        }
    }

    private static boolean namesClass(Triple triple) {
        return triple.getObject().isURI()
                && (triple.getPredicate().equals(RDF.Nodes.type)
                        || triple.getPredicate().equals(RDFS.Nodes.subClassOf));
    }

    /**
     * The model's equivalent of a term. An unknown name in one of the model's own namespaces is a mistake, and is left
     * unchanged.
     */
    private static Node normalise(Node term, Ontology ontology, Set<Term> used) {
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

    /** The warning that a graph has no entity of a model. It lists the classes that the graph does have. */
    public static UnlocatedProblem noEntities(ReferenceModel model, StoredGraph graph) {
        PrefixMap prefixes = PrefixMapFactory.createForOutput(model.prefixes());
        List<String> seen = graph
                .triples(RDF.Nodes.type)
                .mapToObj(triple -> graph.node(graph.object(triple)))
                .collect(Collectors.groupingBy(
                        type -> NodeFmtLib.str(type, prefixes), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(10)
                .map(type -> type.getValue() + " " + type.getKey())
                .toList();
        return UnlocatedProblem.warning(
                Code.NO_ENTITIES,
                "the graph describes no entity of the class " + model.graph().root() + "; "
                        + (seen.isEmpty() ? "it has no classes" : "it has " + MessageText.list(seen)),
                "check that the model fits the data; a node that is only referred to is not an entity");
    }
}
