package io.crmpath.internal.write.linkedart;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.write.JsonText;
import io.crmpath.internal.write.TermCache;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind of JSON object of the Linked Art API, with the text of its members encoded. It caches what the schemas say. Not thread-safe. */
final class ObjectLayout {
    static final String LABEL = "_label";

    final LinkedArtProfile.Typed typed;
    final byte[] type;
    final boolean hasId;

    /** The bits of all required members. */
    final int required;

    /** The bits of {@code id} and {@code type}, which every object of this kind has. */
    final int headBits;

    final int labelBit;
    private final TermCache<Optional<Member>> members;

    /** The member for one property. */
    static final class Member {
        final LinkedArtProfile.Member schema;
        final byte[] opening;
        final int bit;
        final boolean isLabel;
        final boolean takesNumber;
        final boolean takesLiteral;
        private final TermCache<Optional<ObjectLayout>> forNamed;
        private final TermCache<Optional<ObjectLayout>> forInner;

        private Member(LinkedArtProfile.Member schema, int bit) {
            this.schema = schema;
            this.bit = bit;
            this.opening = (",\"" + schema.name() + (schema.isArray() ? "\":[" : "\":")).getBytes(UTF_8);
            this.isLabel = schema.name().equals(LABEL);
            this.takesNumber = schema.takesNumber();
            this.takesLiteral = schema.takesLiteral();
            this.forNamed = layouts(schema, true);
            this.forInner = layouts(schema, false);
        }

        private static TermCache<Optional<ObjectLayout>> layouts(LinkedArtProfile.Member schema, boolean isNamed) {
            return TermCache.ofClasses(classes -> LinkedArtProfile.bundled()
                    .shape(schema, LinkedArtProfile.typeNames(classes), isNamed)
                    .map(ObjectLayout::new));
        }

        /** The object that this member holds for a node of these classes, or null if it takes no such node. */
        @Nullable
        ObjectLayout objectFor(int classesId, boolean isNamed) {
            return (isNamed ? forNamed : forInner).get(classesId).orElse(null);
        }
    }

    private ObjectLayout(LinkedArtProfile.Typed typed) {
        this.typed = typed;
        this.type = ("\"type\":" + JsonText.quoted(typed.type())).getBytes(UTF_8);
        this.hasId = typed.shape().hasId();
        this.required = (1 << typed.shape().required().size()) - 1;
        this.headBits = bit("type") | (hasId ? bit("id") : 0);
        this.labelBit = bit(LABEL);
        this.members = TermCache.ofProperties(property ->
                typed.shape().member(property, typed.type()).map(member -> new Member(member, bit(member.name()))));
    }

    /** The document for an entity of these classes. Throws an {@link UnlocatedProblem} if the API has none. */
    static ObjectLayout ofDocument(ClassList classes) {
        List<String> names = LinkedArtProfile.typeNames(classes);
        return new ObjectLayout(LinkedArtProfile.bundled()
                .document(names)
                .orElseThrow(() -> new UnlocatedProblem(
                        Code.NOT_IN_LINKED_ART,
                        "the Linked Art API has no document for " + MessageText.list(names),
                        "for this model, " + Remedy.FORMAT_LINKED_ART)));
    }

    @Nullable
    Member member(int predicate) {
        return members.get(predicate).orElse(null);
    }

    /** The names of the required members whose bits are not set. */
    List<String> missing(int present) {
        return typed.shape().required().stream()
                .filter(name -> (present & bit(name)) == 0)
                .toList();
    }

    private int bit(String member) {
        int index = typed.shape().required().indexOf(member);
        return index < 0 ? 0 : 1 << index;
    }
}
