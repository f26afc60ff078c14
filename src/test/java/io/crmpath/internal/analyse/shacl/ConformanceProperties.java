package io.crmpath.internal.analyse.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.internal.analyse.extract.InferredGraph;
import io.crmpath.internal.analyse.graph.StoredGraph;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.RandomRecords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;

/** The quick test says what Jena's SHACL says. */
class ConformanceProperties {
    private record Checker(Plan plan, Shapes shapes, Graph hierarchy, Conformance quick) {}

    private static final Map<String, Checker> CHECKERS = new HashMap<>();

    @Provide
    Arbitrary<RandomRecords.Sample> samples() {
        return RandomRecords.samples();
    }

    private static Checker checker(String model) {
        Plan plan = Plan.withoutBase(Models.bundled(model));
        ShapeBuilder maker = new ShapeBuilder(plan, plan.model().fields());
        Shapes shapes = Shapes.parse(maker.shapes().getGraph());
        return new Checker(
                plan,
                shapes,
                maker.hierarchy(),
                new Conformance(shapes.getTargetShapes().iterator().next()));
    }

    @Property(tries = 300, seed = "14")
    void onDamagedGraphs(@ForAll("samples") RandomRecords.Sample sample, @ForAll long seed) {
        Checker checker = CHECKERS.computeIfAbsent(sample.model(), ConformanceProperties::checker);
        List<Triple> triples = new ArrayList<>();
        Fixtures.mapper(sample.model()).expand(sample.record(), new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                triples.add(triple);
            }
        });
        Triple root = triples.get(0);
        damage(triples, new Random(seed));
        triples.add(root);
        StoredGraph stored = new StoredGraph(triples::forEach);
        InferredGraph data = new InferredGraph(checker.plan.model(), stored, checker.hierarchy);

        boolean conforms = ShaclValidator.get()
                .validate(checker.shapes, data.forJena(), root.getSubject())
                .conforms();

        assertThat(checker.quick.conforms(stored.find(root.getSubject()).orElseThrow(), data))
                .isEqualTo(conforms);
        Statistics.label("conforms").collect(conforms).coverage(both -> {
            both.check(true).percentage(share -> share > 20);
            both.check(false).percentage(share -> share > 20);
        });
    }

    /** Takes a triple away, or gives it the object of another, a blank node or a malformed value, instead or as well. */
    private static void damage(List<Triple> triples, Random random) {
        Triple hit = triples.get(random.nextInt(triples.size()));
        Node other = triples.get(random.nextInt(triples.size())).getObject();
        Node malformed = hit.getObject().isLiteral()
                ? NodeFactory.createLiteralDT("x", hit.getObject().getLiteralDatatype())
                : other;
        int way = random.nextInt(8);
        if (way < 5) {
            triples.remove(hit);
        }
        if (way > 1) {
            triples.add(Triple.create(
                    hit.getSubject(),
                    hit.getPredicate(),
                    List.of(other, NodeFactory.createBlankNode("b"), malformed).get(way % 3)));
        }
    }
}
