package io.crmpath.validate;

import static io.crmpath.testing.Fixtures.mapper;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.testing.RandomRecords;
import io.crmpath.testing.RandomRecords.Sample;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ValidationProperties {
    private static final Map<String, Validator> VALIDATORS = new HashMap<>();

    @Provide
    Arbitrary<Sample> samples() {
        return RandomRecords.samples();
    }

    @Property(tries = 400, seed = "13")
    void ourOwnOutputConforms(@ForAll("samples") Sample sample) {
        Validator validator = VALIDATORS.computeIfAbsent(sample.model(), name -> Validator.of(Models.bundled(name)));
        assertThat(validator.validate(
                        mapper(sample.model()).toModel(sample.record()).getGraph()))
                .isEmpty();
    }
}
