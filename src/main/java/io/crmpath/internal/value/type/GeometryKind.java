package io.crmpath.internal.value.type;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.geometry.Geometries;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** GeoJSON or WKT. */
public final class GeometryKind implements ValueKind {
    private static final Set<String> PROPERTIES = Set.of("P168", "P171", "P172");

    @Override
    public Result result() {
        return Result.TYPED_LITERAL;
    }

    @Override
    public Fit fit(PathEnd end) {
        return end.literalFit(PROPERTIES, "geo:.*");
    }

    @Override
    public List<String> publishedNames() {
        return List.of("geojson", "geometry", "wkt");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        String advice = target.ownerKey().isEmpty() ? "" : "; the place itself goes in " + quote(target.ownerKey());
        return (cell, options, warnings) -> Value.geometry(Geometries.read(cell, advice));
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return "POINT (8.54 47.37)";
    }

    @Override
    public List<String> datatypes() {
        return List.of(Namespaces.GEO + "wktLiteral");
    }

    @Override
    public Map<String, String> prefixes() {
        return Map.of("geo", Namespaces.GEO);
    }
}
