package io.crmpath.internal.value.type;

import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.Texts;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where the values of one field go.
 *
 * @param property the last property of the field's path
 * @param nodeClass the class of the node that a value names; null if the path ends at a literal
 * @param refersTo the IRI segments of the entities that the field may point to
 * @param ownerKey the key of the field that names the node that holds the value; empty if there is none
 */
public record ValueTarget(Term property, @Nullable Term nodeClass, List<String> refersTo, String ownerKey, Iris iris) {
    /** Digital objects, documents and information objects. */
    private static final Set<String> DOCUMENTS = Set.of("D1", "E31", "E73");

    /** Whether a value names a document, such as a web page. */
    boolean namesDocument() {
        return nodeClass != null && DOCUMENTS.contains(nodeClass.code());
    }

    /** The value for an IRI that a text gave. Reports any warning about the IRI. */
    Value named(String text, String iri, boolean page, Consumer<UnlocatedProblem> warnings) {
        UnlocatedProblem warning = iris.warningForEntity(text, iri, page);
        if (warning == null) {
            warning = Texts.warningFor(iri);
        }
        if (warning != null) {
            warnings.accept(warning);
        }
        return Value.iri(iri);
    }
}
