package io.crmpath.internal.ontology;

import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Whether a step of a path satisfies its property's domain and range. An empty list of classes stands for a literal.
 */
public record DomainRangeCheck(Ontology ontology) {
    /** Vocabularies whose classes are outside the CRM's hierarchy, so a domain or range from them cannot be checked. */
    private static final Set<String> UNRELATED = Set.of("skos", "dcterms");

    public boolean fits(List<Term> subject, Term property, List<Term> object) {
        return domainFits(subject, property) && rangeFits(property, object);
    }

    public boolean domainFits(List<Term> subject, Term property) {
        return fits(subject, ontology.domain(property));
    }

    public boolean rangeFits(Term property, List<Term> object) {
        return object.isEmpty()
                ? ontology.range(property).isEmpty()
                : !ontology.takesLiteral(property) && fits(object, ontology.range(property));
    }

    /**
     * Unknown classes fit, since they are reported separately. Every class fits E1, although the property classes are
     * not declared as its subclasses.
     */
    private boolean fits(List<Term> classes, Optional<Term> required) {
        return required.filter(term -> !UNRELATED.contains(term.prefix())
                                && !term.code().equals("E1"))
                        .isEmpty()
                || classes.stream()
                        .anyMatch(type -> ontology.definition(type)
                                        .filter(Definition::isClass)
                                        .isEmpty()
                                || ontology.isA(type, required.get()));
    }
}
