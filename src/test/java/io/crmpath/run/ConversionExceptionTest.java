package io.crmpath.run;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crmpath.input.Input;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class ConversionExceptionTest {

    @Test
    void canBeSentToAnotherProcess() {
        Input faulty = Input.of(List.of(Map.of("id", "a", "formation_timespan", "soon")));
        ConversionException failure =
                catchThrowableOfType(ConversionException.class, () -> convert(mapper("group"), faulty));

        ConversionException copy = SerializationUtils.roundtrip(failure);

        assertThat(copy.diagnostics()).hasSize(1).isEqualTo(failure.diagnostics());
        assertThat(copy.report().rejected()).isEqualTo(1);
    }
}
