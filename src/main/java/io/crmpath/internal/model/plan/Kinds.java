package io.crmpath.internal.model.plan;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.model.load.ModelCatalog;
import io.crmpath.internal.model.load.ValueKinds;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.value.type.ValueTarget;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The allowed values of {@code KEY/kind}: the segments that a field refers to. Thread-safe. */
public final class Kinds {
    private final ReferenceModel model;
    private final ValueTarget target;
    private final ClassList pathClasses;
    private final Map<String, Kind> cache = new ConcurrentHashMap<>();

    Kinds(ReferenceModel model, ValueTarget target, ClassList pathClasses) {
        this.model = model;
        this.target = target;
        this.pathClasses = pathClasses;
    }

    /** The kind with this segment, ignoring case. Throws an {@link UnlocatedProblem} if the field has none. */
    public Kind named(String text) {
        for (String segment : target.refersTo()) {
            if (segment.equalsIgnoreCase(text)) {
                return of(segment);
            }
        }
        throw new UnlocatedProblem(
                Code.UNKNOWN_KIND,
                quote(text) + " is not a kind that this field refers to",
                "give " + String.join(" or ", target.refersTo()) + ", if need be through a `lookup`");
    }

    /** The kind under whose segment an IRI was minted. */
    public Optional<Kind> ofIri(String iri) {
        int start = target.iris().base().length();
        if (iri.startsWith(target.iris().base())) {
            for (String segment : target.refersTo()) {
                if (iri.startsWith(segment, start) && iri.startsWith("/", start + segment.length())) {
                    return Optional.of(of(segment));
                }
            }
        }
        return Optional.empty();
    }

    /** Throws an {@link UnlocatedProblem} if the IRI was minted for another kind. */
    public void check(Kind kind, String iri) {
        Kind other = ofIri(iri).orElse(kind);
        if (!other.segment().equals(kind.segment())) {
            throw new UnlocatedProblem(
                    Code.CONFLICTING_CLASS,
                    quote(iri) + " is the IRI of a " + other.segment() + ", but its kind is given as " + kind.segment(),
                    "correct the IRI or the kind");
        }
    }

    public List<Kind> all() {
        return target.refersTo().stream().map(this::of).toList();
    }

    /** Creates the kind lazily, since that loads another model. */
    private Kind of(String segment) {
        return cache.computeIfAbsent(
                segment,
                absent -> new Kind(
                        segment,
                        (model.segment().equals(segment) ? Optional.of(model) : ModelCatalog.withSegment(segment))
                                .map(other -> ClassList.of(other.graph().root().classes()))
                                .orElse(pathClasses),
                        ValueKinds.of(ValueType.REFERENCE)
                                .reader(new ValueTarget(
                                        target.property(),
                                        target.nodeClass(),
                                        List.of(segment),
                                        target.ownerKey(),
                                        target.iris()))));
    }
}
