package io.crmpath.internal.analyse.shacl;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.model.plan.Branches;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.iri.InnerIris;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;

/** Turns SHACL validation results into diagnostics that name the entity and field. */
public final class ShaclFindings {
    private final Graph data;
    private final Map<Node, ShapeBuilder.Rule> rules;
    private final PrefixMap prefixes;

    public ShaclFindings(Graph data, Map<Node, ShapeBuilder.Rule> rules, Map<String, String> prefixes) {
        this.data = data;
        this.rules = rules;
        this.prefixes = PrefixMapFactory.createForOutput(prefixes);
    }

    /**
     * The field that a step belongs to: the field that ends with the step, or else the first whose path contains it.
     */
    static Slot slotOf(PlanStep step) {
        Slot owner = step.to() == null ? null : Branches.owner(step.to());
        if (owner != null) {
            return owner;
        }
        List<Slot> near = Branches.slotsWithinScope(step.from());
        return near.stream()
                .filter(slot -> Stream.concat(Stream.of(slot.path()), slot.along().stream())
                        .anyMatch(path -> path.contains(step)))
                .min(Comparator.<Slot, Boolean>comparing(slot -> !slot.path().contains(step))
                        .thenComparing(Slot::order, Arrays::compare))
                .orElse(requireNonNullElse(step.from().scope().primary(), near.get(0)));
    }

    public Diagnostic toDiagnostic(Node entity, ReportEntry result) {
        ShapeBuilder.Rule rule = requireNonNull(rules.get(result.source()));
        PlanStep step = mostLikelyStep(rule.steps(), entity, result);
        Slot slot = slotOf(step);
        Position position = Position.of("graph").inRecord(entity.toString()).inColumn(slot.key());
        String field = slot.title().name() + ": ";
        Node value = result.value();
        if (rule.missing() != null) {
            String fixed = rule.missing().label() == null
                    ? show(rule.missing().node())
                    : quote(rule.missing().label());
            return Diagnostic.error(
                    Code.MISSING_FIXED_VALUE,
                    position,
                    field + show(result.focusNode()) + " lacks " + fixed,
                    "add it with " + step.property());
        }
        if (value == null || result.sourceConstraintComponent().equals(SHACL.MaxCountConstraintComponent)) {
            long count =
                    data.stream(result.focusNode(), step.predicate(), Node.ANY).count();
            return Diagnostic.error(
                    Code.TOO_MANY_VALUES,
                    position,
                    field + show(result.focusNode()) + " has " + count + " values for " + step.property(),
                    "the model allows fewer: remove the extra values");
        }
        if (value.isLiteral() && !value.getLiteral().isWellFormed()) {
            return Diagnostic.error(
                            Code.WRONG_DATATYPE,
                            position,
                            field + show(value) + " is malformed",
                            "write it in the form that its datatype has, such as 1919-04-01T00:00:00Z for xsd:dateTime")
                    .about(value.getLiteralLexicalForm());
        }
        String allowed = rule.steps().stream()
                .flatMap(other -> other.to() == null
                        ? slotOf(other).kind().datatypes().stream().map(NodeFactory::createURI)
                        : other.to().types().stream())
                .distinct()
                .map(this::show)
                .collect(joining(" or "));
        return Diagnostic.error(
                        step.to() == null ? Code.WRONG_DATATYPE : Code.WRONG_CLASS,
                        position,
                        field + show(value) + " is not " + allowed,
                        step.to() == null ? "write it with that datatype" : "give it that class or a subclass")
                .about(value.isLiteral() ? value.getLiteralLexicalForm() : value.toString());
    }

    /** Which of the steps that share a shape a result is about. A node's minted name decides, or else its class. */
    private PlanStep mostLikelyStep(List<PlanStep> steps, Node entity, ReportEntry result) {
        return steps.stream()
                .reduce((best, step) ->
                        similarity(step, entity, result) > similarity(best, entity, result) ? step : best)
                .orElseThrow();
    }

    private int similarity(PlanStep step, Node entity, ReportEntry result) {
        return similarity(step.from(), entity, result.focusNode())
                + (step.to() == null || result.value() == null ? 0 : similarity(step.to(), entity, result.value()));
    }

    private int similarity(PlanNode planned, Node entity, Node node) {
        String inner = entity.isURI() && node.isURI() ? InnerIris.within(entity.getURI(), node.getURI()) : null;
        if (inner != null && inner.equals(planned.name() + InnerIris.hash(inner))) {
            return 4;
        }
        return planned.types().stream().anyMatch(type -> data.contains(node, RDF.Nodes.type, type)) ? 1 : 0;
    }

    private String show(Node term) {
        if (term.isLiteral()) {
            return quote(term.getLiteralLexicalForm()) + " ("
                    + show(NodeFactory.createURI(term.getLiteralDatatypeURI())) + ")";
        }
        return term.isBlank() ? "a blank node" : NodeFmtLib.str(term, prefixes);
    }
}
