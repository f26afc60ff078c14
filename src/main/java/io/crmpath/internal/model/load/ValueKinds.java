package io.crmpath.internal.model.load;

import io.crmpath.internal.value.type.CollectionKind;
import io.crmpath.internal.value.type.ConceptKind;
import io.crmpath.internal.value.type.DateKind;
import io.crmpath.internal.value.type.FileKind;
import io.crmpath.internal.value.type.GeometryKind;
import io.crmpath.internal.value.type.NumberKind;
import io.crmpath.internal.value.type.PathEnd;
import io.crmpath.internal.value.type.ReferenceKind;
import io.crmpath.internal.value.type.TextKind;
import io.crmpath.internal.value.type.UriKind;
import io.crmpath.internal.value.type.ValueKind;
import io.crmpath.model.ValueType;
import java.util.Arrays;

/** Finds the {@link ValueKind} that implements a {@link ValueType}. */
public final class ValueKinds {
    private ValueKinds() {}

    public static ValueKind of(ValueType type) {
        return switch (type) {
            case STRING -> new TextKind();
            case CONCEPT -> new ConceptKind();
            case REFERENCE -> new ReferenceKind();
            case FILE -> new FileKind();
            case URI -> new UriKind();
            case INTEGER -> new NumberKind();
            case DATE -> new DateKind();
            case GEOMETRY -> new GeometryKind();
            case COLLECTION -> new CollectionKind();
        };
    }

    /** The type that best fits the end of a path. In a tie, the last type wins. */
    public static ValueType infer(PathEnd end) {
        return Arrays.stream(ValueType.values())
                .reduce((best, type) -> of(type).fit(end).compareTo(of(best).fit(end)) >= 0 ? type : best)
                .orElseThrow();
    }
}
