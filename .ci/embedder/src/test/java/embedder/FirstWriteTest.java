package embedder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own, where no earlier feature has made the class path readable. */
class FirstWriteTest {
    @Test
    void reachesJsonLdJavaOnTheClassPath() {
        Mapper groups = Mapper.builder(Models.bundled("group")).base("https://example.org/").build();
        long written = groups.read(Input.of(List.of(Map.of("id", "a"))))
                .format(Format.JSONLD_1_0)
                .writeTo(OutputStream.nullOutputStream())
                .written();
        assertEquals(1, written);
    }
}
